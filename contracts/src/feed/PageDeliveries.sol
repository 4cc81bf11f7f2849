// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";
import {RecordReplicas} from "./RecordReplicas.sol";

/// @notice Lets a delivered page leave out the values that replicas hold, and make replicas of others.
abstract contract PageDeliveries is RecordReplicas {
    /// @dev Marks in the value length of a record of a delivered page: the value is left out, since its
    /// replica has it; and the owner wants a replica of it.
    uint256 private constant FROM_REPLICA = 0x8000;
    uint256 private constant TO_REPLICA = 0x4000;

    /// @notice The records of a delivered page without their marks, and with every value in place.
    /// @dev The caller must then prove them, which also vouches for the replicas that are read and made.
    function _complete(bytes calldata sent, uint256 generation, bool replicate)
        internal
        returns (bytes memory records)
    {
        uint256 size;
        for (bytes calldata rest = sent; rest.length != 0;) {
            (bytes calldata key,, uint256 marked, bytes calldata following) = _firstRecord(rest);
            size += 3 + key.length + (marked % TO_REPLICA);
            rest = following;
        }
        records = new bytes(size);
        for (uint256 offset; sent.length != 0;) {
            (bytes calldata key, bytes calldata value, uint256 marked, bytes calldata following) = _firstRecord(sent);
            uint256 length = marked % TO_REPLICA;
            uint256 target;
            assembly ("memory-safe") {
                target := add(add(records, 32), offset)
                mstore8(target, key.length)
                mstore8(add(target, 1), shr(8, length))
                mstore8(add(target, 2), length)
                calldatacopy(add(target, 3), key.offset, key.length)
                target := add(add(target, 3), key.length)
                calldatacopy(target, value.offset, value.length)
            }
            if (marked & FROM_REPLICA != 0) _copyReplica(keccak256(key), generation, length, target);
            else if (replicate && marked & TO_REPLICA != 0) _keep(key, value);
            offset += 3 + key.length + length;
            sent = following;
        }
    }

    /// @notice Makes a replica of a record that is being delivered, unless it has one.
    function _keep(bytes calldata key, bytes calldata value) internal virtual;

    /// @notice Copies a replica's value, which must have `length` bytes, to memory at `target`.
    function _copyReplica(bytes32 keyHash, uint256 generation, uint256 length, uint256 target) private view {
        bytes memory value = _load(keyHash, generation);
        if (value.length != length || length == 0) revert IKeyValueFeed.NotProven();
        assembly ("memory-safe") {
            mcopy(target, add(value, 32), length)
            mstore(0x40, value) // It was the last allocation, and memory's price grows with its square.
        }
    }

    /// @notice Takes the first record, with its marked value length, off a delivered page.
    function _firstRecord(bytes calldata sent)
        private
        pure
        returns (bytes calldata key, bytes calldata value, uint256 marked, bytes calldata rest)
    {
        unchecked {
            uint256 lengths = uint24(bytes3(sent));
            marked = uint16(lengths);
            uint256 keyEnd = 3 + (lengths >> 16);
            uint256 end = keyEnd + (marked & FROM_REPLICA == 0 ? marked % TO_REPLICA : 0);
            if (end > sent.length) revert IKeyValueFeed.NotProven();
            return (sent[3:keyEnd], sent[keyEnd:end], marked, sent[end:]);
        }
    }
}
