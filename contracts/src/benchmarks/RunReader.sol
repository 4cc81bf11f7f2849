// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAnswerReceiver} from "../interfaces/IAnswerReceiver.sol";
import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {IHeaderRuns} from "../interfaces/IHeaderRuns.sol";
import {BitcoinHash} from "../libraries/BitcoinHash.sol";

/// @notice The paper's consumer, which reads a block and the ones after it, each as a record of its own.
/// Like `HeaderReader` it only logs what it is given, so that a replay can check it.
contract RunReader is IAnswerReceiver {
    uint32 private constant CALLBACK_GAS = 20_000;

    IBitcoinRelay private immutable RELAY;

    /// @notice A read was answered; `fingerprint` is the keccak hash of all its headers. As in `HeaderReader`.
    event HeaderRead(uint32 height, bytes32 fingerprint);

    /// @notice Only the relay delivers answers.
    error NotRelay(address caller);
    /// @notice The best chain has other headers from this height on than those that were offered.
    error HeaderMismatch(uint32 height);

    constructor(IBitcoinRelay relay) {
        RELAY = relay;
    }

    /// @notice Reads up to eight headers from `first` on, of which the first needs `confirmations`.
    /// @param headerProof A carried proof of the last header, or empty to try each replica and then make one
    /// request for the headers that have none.
    function read(uint32 first, uint32 confirmations, bytes calldata headers, bytes calldata headerProof) external {
        uint32 count = uint32(headers.length / 80);
        if (headerProof.length != 0) {
            for (uint256 end = 80; end < headers.length; end += 80) {
                if (BitcoinHash.hash256(headers[end - 80:end]) != bytes32(headers[end + 4:]))
                    revert HeaderMismatch(first);
            }
            uint32 above = count - 1;
            RELAY.verifyHeader(first + above, confirmations - above, headers[80 * uint256(above):], headerProof);
        } else if (_requestLacking(first, confirmations, headers)) {
            return;
        }
        emit HeaderRead(first, keccak256(headers));
    }

    /// @inheritdoc IAnswerReceiver
    function onAnswer(uint64, bytes calldata, bytes calldata answer, bytes calldata context) external {
        if (msg.sender != address(RELAY)) revert NotRelay(msg.sender);
        uint32 first = uint32(bytes4(context[64:]));
        if (keccak256(answer) != bytes32(context)) revert HeaderMismatch(first);
        emit HeaderRead(first, bytes32(context[32:]));
    }

    /// @notice Tries each header's replica, and requests those that miss. False if none did.
    function _requestLacking(uint32 first, uint32 confirmations, bytes calldata headers) private returns (bool) {
        uint256 wanted;
        uint256 low;
        uint256 high;
        unchecked {
            for (uint256 i; i < headers.length / 80; ++i) {
                if (RELAY.readReplica(uint32(first + i), uint32(confirmations - i), headers[80 * i:80 * i + 80]))
                    continue;
                if (wanted == 0) low = i;
                (wanted, high) = ((wanted << (i - high)) | 1, i);
            }
            if (wanted == 0) return false;
            bytes memory context =
                abi.encodePacked(keccak256(headers[80 * low:80 * high + 80]), keccak256(headers), first);
            IHeaderRuns(address(RELAY)).requestHeaders(
                uint32(first + high),
                uint8(wanted),
                uint32(confirmations - high),
                true,
                CALLBACK_GAS,
                msg.sender,
                context
            );
        }
        return true;
    }
}
