// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What a transaction pays to one script.
struct Output {
    uint64 sats;
    bytes script;
}

/// @notice Writes Bitcoin transactions for tests. They have no signature, which a relay never checks.
library RegtestTx {
    /// @notice The data does not fit an OP_RETURN output with a plain push, which takes 75 bytes.
    error DataTooLong(uint256 length);

    /// @notice A transaction that spends a made-up coin. Another `coin` gives another txid.
    function spend(uint256 coin, Output[] memory outputs) internal pure returns (bytes memory) {
        return _write(abi.encodePacked(keccak256(abi.encode(coin)), hex"0000000000"), outputs);
    }

    /// @notice A transaction with one output.
    function pay(uint256 coin, bytes memory script, uint64 sats) internal pure returns (bytes memory) {
        Output[] memory outputs = new Output[](1);
        outputs[0] = Output(sats, script);
        return spend(coin, outputs);
    }

    /// @notice An OP_RETURN output.
    function data(bytes memory content) internal pure returns (Output memory) {
        if (content.length > 75) revert DataTooLong(content.length);
        return Output(0, abi.encodePacked(hex"6a", uint8(content.length), content));
    }

    /// @notice The coinbase of a block.
    function coinbase(uint256 height) internal pure returns (bytes memory) {
        Output[] memory outputs = new Output[](1);
        outputs[0].script = hex"51";
        return _write(abi.encodePacked(bytes32(0), hex"ffffffff0504", littleEndian(height, 4)), outputs);
    }

    /// @notice A number as Bitcoin writes it.
    function littleEndian(uint256 value, uint256 size) internal pure returns (bytes memory packed) {
        packed = new bytes(size);
        for (uint256 i; i < size; ++i) packed[i] = bytes1(uint8(value >> (8 * i)));
    }

    /// @notice A transaction of one input, which is given without its sequence number.
    function _write(bytes memory input, Output[] memory outputs) private pure returns (bytes memory raw) {
        raw = bytes.concat(hex"0200000001", input, hex"ffffffff", _count(outputs.length));
        for (uint256 i; i < outputs.length; ++i) {
            bytes memory script = outputs[i].script;
            raw = bytes.concat(raw, littleEndian(outputs[i].sats, 8), _count(script.length), script);
        }
        return bytes.concat(raw, hex"00000000");
    }

    /// @notice A count as Bitcoin writes it.
    function _count(uint256 value) private pure returns (bytes memory) {
        if (value < 0xfd) return littleEndian(value, 1);
        if (value <= 0xffff) return bytes.concat(hex"fd", littleEndian(value, 2));
        return bytes.concat(hex"fe", littleEndian(value, 4));
    }
}
