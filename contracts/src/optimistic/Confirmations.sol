// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The headers that end a header proof and confirm its block.
/// @dev They are packed without their parents' hashes (48 bytes each), and followed by their number (2).
library Confirmations {
    uint256 internal constant SIZE = 48;

    /// @notice The block at this height, or its link to its parent, lacks the work of its period.
    error ConfirmationLacksWork(uint256 height);
    /// @notice A confirming header states other bits than its period's, so Bitcoin would refuse it.
    error ConfirmationHasWrongBits();

    /// @notice The number of headers that a header proof says it carries.
    function count(bytes calldata headerProof) internal pure returns (uint256 headers) {
        assembly ("memory-safe") {
            headers := shr(240, calldataload(add(headerProof.offset, sub(headerProof.length, 2))))
        }
    }

    /// @notice A header proof's path, and no more of its headers than give the confirmations that are wanted.
    /// One that does not add up is taken whole, and fails as a path.
    function split(bytes calldata headerProof, uint256 wanted)
        internal
        pure
        returns (bytes calldata path, bytes calldata carried)
    {
        uint256 headers = count(headerProof);
        assembly ("memory-safe") {
            let tail := add(mul(headers, SIZE), 2)
            if iszero(lt(tail, headerProof.length)) {
                tail := 0
                headers := 0
            }
            if iszero(lt(headers, wanted)) { headers := sub(wanted, gt(wanted, 0)) }
            path.offset := headerProof.offset
            path.length := sub(headerProof.length, tail)
            carried.offset := add(path.offset, path.length)
            carried.length := mul(headers, SIZE)
        }
    }

    /// @notice Reverts unless a block and each header on top of it have the work of `bits`.
    /// @param exact Whether each header must state those very bits too.
    /// @return last The hash of the highest of them.
    function requireWork(bytes32 blockHash, uint256 height, bytes calldata carried, uint256 bits, bool exact)
        internal
        view
        returns (bytes32 last)
    {
        uint256 cursor;
        uint256 differences;
        assembly ("memory-safe") {
            // As a header has them, little-endian, in the last four bytes.
            let stated := or(or(shr(24, bits), shl(8, byte(29, bits))), or(shl(16, byte(30, bits)), shl(24, bits)))
            // A hash is little-endian, so this shift drops the bytes below the target's three.
            let shift := shl(3, sub(shr(24, bits), 3))
            let mantissa := mul(and(bits, 0x7fffff), gt(bits, 0x02ffffff))
            let parent := add(mload(0x40), 4)
            mstore(parent, blockHash)
            let end := add(carried.offset, carried.length)
            for { cursor := carried.offset } 1 { cursor := add(cursor, SIZE) } {
                let v := shl(shift, mload(parent))
                let leading := or(or(byte(0, v), shl(8, byte(1, v))), shl(16, byte(2, v)))
                if iszero(gt(lt(leading, mantissa), shl(24, v))) { break }
                if eq(cursor, end) {
                    last := mload(parent)
                    cursor := 0
                    break
                }
                // The bits end 44 bytes into a packed header.
                differences := or(differences, xor(calldataload(add(cursor, 12)), stated))
                calldatacopy(sub(parent, 4), cursor, 4)
                calldatacopy(add(parent, 32), add(cursor, 4), 44)
                // No transaction has the gas to reach the limit on depth, so these can fail only for lack
                // of their 96 gas, which leaves too little for the next instruction.
                pop(staticcall(gas(), 2, sub(parent, 4), 80, 0, 32))
                pop(staticcall(gas(), 2, 0, 32, parent, 32))
            }
        }
        if (cursor == 0) {
            if (uint32(differences) == 0 || !exact) return last;
            revert ConfirmationHasWrongBits();
        }
        assembly ("memory-safe") {
            height := add(height, div(sub(cursor, carried.offset), SIZE))
        }
        revert ConfirmationLacksWork(height);
    }

    /// @notice Reverts unless a header states these bits.
    function requireBits(bytes calldata header, uint256 bits) internal pure {
        bytes4 stated = bytes4(header[40:]);
        bytes4 reversed = stated[3] | (bytes4(stated[2]) >> 8) | (bytes4(stated[1]) >> 16) | (bytes4(stated[0]) >> 24);
        if (uint32(reversed) != bits) revert ConfirmationHasWrongBits();
    }

    /// @notice The hash of one carried header.
    function child(bytes32 parent, bytes calldata header) internal pure returns (bytes32) {
        return sha256(abi.encodePacked(sha256(abi.encodePacked(header[:4], parent, header[4:]))));
    }
}
