// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IDepositAddresses} from "./IDepositAddresses.sol";
import {RecipientKey} from "./RecipientKey.sol";

/// @notice Custody's keys, and the deposit address that they make for each recipient.
abstract contract DepositScripts is IDepositAddresses {
    uint256 private constant KEY_BYTES = 33;
    /// @dev With the recipient's key that makes 16, the most that one opcode counts.
    uint256 private constant MAX_KEYS = 15;
    uint8 private constant OP_NUMBER = 0x50;
    uint8 private constant OP_CHECKMULTISIG = 0xae;

    uint256 private immutable KEY_COUNT;
    /// @dev The script as far as custody's last key, at most 511 bytes. Solidity has no immutable arrays, and
    /// reading three keys from storage would add 10,000 gas to a mint.
    bytes32 private immutable HEAD_0;
    bytes32 private immutable HEAD_1;
    bytes32 private immutable HEAD_2;
    bytes32 private immutable HEAD_3;
    bytes32 private immutable HEAD_4;
    bytes32 private immutable HEAD_5;
    bytes32 private immutable HEAD_6;
    bytes32 private immutable HEAD_7;
    bytes32 private immutable HEAD_8;
    bytes32 private immutable HEAD_9;
    bytes32 private immutable HEAD_10;
    bytes32 private immutable HEAD_11;
    bytes32 private immutable HEAD_12;
    bytes32 private immutable HEAD_13;
    bytes32 private immutable HEAD_14;
    bytes32 private immutable HEAD_15;

    /// @inheritdoc IDepositAddresses
    uint32 public depositCount;

    constructor(uint8 threshold, bytes memory keys, bytes memory custodyScript) {
        KEY_COUNT = keys.length / KEY_BYTES;
        bytes memory head = _scriptHead(threshold, keys);
        if (threshold != 0 || keys.length != 0) _checkCustody(head, keys, custodyScript);
        bytes32[16] memory words = abi.decode(bytes.concat(head, new bytes(512)), (bytes32[16]));
        (HEAD_0, HEAD_1, HEAD_2, HEAD_3) = (words[0], words[1], words[2], words[3]);
        (HEAD_4, HEAD_5, HEAD_6, HEAD_7) = (words[4], words[5], words[6], words[7]);
        (HEAD_8, HEAD_9, HEAD_10, HEAD_11) = (words[8], words[9], words[10], words[11]);
        (HEAD_12, HEAD_13, HEAD_14, HEAD_15) = (words[12], words[13], words[14], words[15]);
    }

    /// @notice Reverts unless `script` is the output script of the deposit's recipient.
    function _checkScript(Deposit calldata deposit, bytes calldata script) internal view {
        if (KEY_COUNT == 0) revert NoDepositAddresses();
        bytes32 program = _witnessHash(RecipientKey.x(deposit));
        if (script.length != 34 || bytes2(script) != 0x0020 || bytes32(script[2:]) != program) {
            revert NotDepositAddress(deposit.index);
        }
    }

    /// @notice The SHA-256 of the witness script that ends in the even key with this x coordinate.
    function _witnessHash(uint256 x) private view returns (bytes32 program) {
        // Three spare words take the end of the longest script.
        bytes32[19] memory script = [
            HEAD_0, HEAD_1, HEAD_2, HEAD_3, HEAD_4, HEAD_5, HEAD_6, HEAD_7,
            HEAD_8, HEAD_9, HEAD_10, HEAD_11, HEAD_12, HEAD_13, HEAD_14, HEAD_15,
            bytes32(0), bytes32(0), bytes32(0)
        ];
        uint256 count = KEY_COUNT;
        assembly ("memory-safe") {
            let length := add(1, mul(34, count))
            let tail := add(script, length)
            mstore(tail, shl(240, 0x2102))
            mstore(add(tail, 2), x)
            mstore8(add(tail, 34), add(OP_NUMBER, add(count, 1)))
            mstore8(add(tail, 35), OP_CHECKMULTISIG)
            if iszero(staticcall(gas(), 2, script, add(length, 36), 0, 32)) { revert(0, 0) }
            program := mload(0)
        }
    }

    /// @notice Reverts unless custody is the multisig of these keys, or the P2WPKH of the only one.
    function _checkCustody(bytes memory head, bytes memory keys, bytes memory custodyScript) private pure {
        uint8 count = uint8(keys.length / KEY_BYTES);
        if (uint8(head[0]) == OP_NUMBER || uint8(head[0]) > OP_NUMBER + count) revert BadKeys();
        bytes32 multisig = sha256(abi.encodePacked(head, OP_NUMBER + count, OP_CHECKMULTISIG));
        bytes32 custody = keccak256(custodyScript);
        if (custody == keccak256(abi.encodePacked(hex"0020", multisig))) return;
        bytes20 keyHash = ripemd160(abi.encodePacked(sha256(keys)));
        if (count != 1 || custody != keccak256(abi.encodePacked(hex"0014", keyHash))) revert BadKeys();
    }

    /// @notice The threshold's opcode, and a push of each key.
    function _scriptHead(uint8 threshold, bytes memory keys) private pure returns (bytes memory head) {
        if (threshold > MAX_KEYS || keys.length > MAX_KEYS * KEY_BYTES || keys.length % KEY_BYTES != 0) {
            revert BadKeys();
        }
        head = abi.encodePacked(OP_NUMBER + threshold);
        for (uint256 start; start < keys.length; start += KEY_BYTES) {
            if (keys[start] != 0x02 && keys[start] != 0x03) revert BadKeys();
            bytes32 x;
            assembly ("memory-safe") {
                x := mload(add(add(keys, 33), start))
            }
            head = abi.encodePacked(head, uint8(KEY_BYTES), keys[start], x);
        }
    }
}
