// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";

/// @notice Verifies proofs of the ordered map, an AVL tree with its records in the leaves, in key order.
/// @dev A node is one word: 31 bytes of hash, then its height. A leaf hashes 65 bytes (key hash, value
/// hash, 0x00) and an inner node 64 (its children), so neither can pose as the other. The digest is the
/// first 22 bytes of the root, or zero for the empty map.
///
/// A proof is a length (2 bytes), that many bytes of content, and a tail.
/// - Membership: the value, then the siblings from the leaf up; bit 7 is set in one that is on the left.
/// - Range: the records as in `FeedPage`, then the steps of a post-order walk of the tree.
/// - Absence: the range from the key to its successor, which holds no record.
library MapProof {
    uint256 private constant MAX_HEIGHT = 64;

    /// @dev A range proof as it is read. Every leaf between the two edges must be shown.
    struct Walk {
        bytes start;
        bytes end;
        uint256 limit;
        // Bytes of records taken, how many they are, and where the last one starts.
        uint256 taken;
        uint256 count;
        uint256 last;
        // Whether a subtree was skipped, a leaf was shown, and the leaf after the page was shown.
        bool skipped;
        bool opened;
        bool closed;
        bytes next;
        uint256 depth;
        uint256[MAX_HEIGHT] stack;
    }

    uint256 private constant PAGE_BYTES = 32_768;

    /// @dev Joins the two nodes on top of the stack.
    uint8 private constant JOIN = 0;
    /// @dev A subtree outside the page: its word follows.
    uint8 private constant SUBTREE = 1;
    /// @dev A leaf next to the page: key length (1 byte), key and value hash follow.
    uint8 private constant EDGE = 2;
    /// @dev The next record of the content.
    uint8 private constant RECORD = 3;

    /// @notice Reverts unless the proof shows that `key` is absent under `digest`.
    function requireAbsent(bytes22 digest, bytes calldata key, bytes calldata proof) internal pure {
        (bytes calldata content, bytes calldata tail) = split(proof);
        _require(content.length == 0);
        _walk(digest, key, bytes.concat(key, hex"00"), 1, "", tail);
    }

    /// @notice Whether the proof shows that `key` has the value `content` under `digest`.
    function member(bytes22 digest, bytes calldata key, bytes calldata proof)
        internal
        pure
        returns (bool shown, bytes calldata content)
    {
        bytes calldata tail;
        (content, tail) = split(proof);
        if (content.length == 0) return (false, content);
        _require(tail.length % 32 == 0 && tail.length <= 32 * MAX_HEIGHT);
        uint256 node = _leaf(keccak256(key), keccak256(content));
        for (uint256 cursor; cursor < tail.length;) {
            uint256 sibling;
            assembly ("memory-safe") {
                sibling := calldataload(add(tail.offset, cursor))
                cursor := add(cursor, 32)
            }
            node = sibling & 0x80 == 0 ? _join(node, sibling) : _join(sibling ^ 0x80, node);
        }
        shown = bytes22(bytes32(node)) == digest;
    }

    /// @notice The first page of the range from `start` to `end` under `digest`. Reverts on a bad proof.
    function page(
        bytes22 digest,
        bytes calldata start,
        bytes calldata end,
        uint256 limit,
        bytes memory records,
        bytes calldata steps
    ) internal pure returns (bytes memory) {
        bytes memory next = _walk(digest, start, end, limit, records, steps);
        return abi.encodePacked(uint8(next.length), next, records);
    }

    /// @notice Separates a proof's content from its tail.
    function split(bytes calldata proof) internal pure returns (bytes calldata content, bytes calldata tail) {
        content = _part(proof, 2, uint16(bytes2(proof)));
        tail = proof[2 + content.length:];
    }

    /// @notice Checks that `records` are the whole first page, and returns the key that starts the next.
    /// @dev The owner keeps the leaves sorted, so only the ends of the page are compared with the range.
    function _walk(
        bytes22 digest,
        bytes memory start,
        bytes memory end,
        uint256 limit,
        bytes memory records,
        bytes calldata steps
    ) private pure returns (bytes memory) {
        if (steps.length == 0) {
            _require(digest == 0 && records.length == 0);
            return "";
        }
        Walk memory walk;
        (walk.start, walk.end, walk.limit) = (start, end, limit);
        for (uint256 cursor; cursor < steps.length;) cursor = _step(walk, records, steps, cursor);
        _require(walk.opened && walk.depth == 1 && walk.taken == records.length);
        _require(bytes22(bytes32(walk.stack[0])) == digest);
        if (walk.count != 0) _require(_isBeforeEnd(walk, _keyAt(records, walk.last)));
        return walk.next;
    }

    /// @notice Takes the step at `cursor` and returns where the next one is.
    function _step(Walk memory walk, bytes memory records, bytes calldata steps, uint256 cursor)
        private
        pure
        returns (uint256)
    {
        unchecked {
            uint8 step = uint8(steps[cursor++]);
            uint256 node;
            if (step == JOIN) {
                _require(walk.depth >= 2);
                walk.depth -= 2;
                node = _join(walk.stack[walk.depth], walk.stack[walk.depth + 1]);
            } else if (step == SUBTREE) {
                _require(!walk.opened || walk.closed);
                walk.skipped = true;
                node = _word(steps, cursor);
                cursor += 32;
            } else if (step == EDGE) {
                bytes calldata key = _part(steps, cursor + 1, uint8(_part(steps, cursor, 1)[0]));
                cursor += 33 + key.length;
                node = _leaf(keccak256(key), bytes32(_word(steps, cursor - 32)));
                _edge(walk, key);
            } else {
                _require(step == RECORD);
                node = _record(walk, records);
            }
            _require(walk.depth < MAX_HEIGHT);
            walk.stack[walk.depth++] = node;
            return cursor;
        }
    }

    /// @notice Takes the leaf just before the range, or the one just after the page.
    function _edge(Walk memory walk, bytes memory key) private pure {
        if (walk.opened || !_less(key, walk.start)) {
            _require(!walk.closed && (walk.opened || !walk.skipped));
            if (_isBeforeEnd(walk, key)) {
                _require(_isFull(walk));
                walk.next = key;
            }
            walk.closed = true;
        }
        walk.opened = true;
    }

    /// @notice Takes the next record and returns its leaf.
    function _record(Walk memory walk, bytes memory records) private pure returns (uint256) {
        unchecked {
            uint256 offset = walk.taken;
            _require(!walk.closed && !_isFull(walk) && offset + 3 <= records.length);
            uint256 keyLength = uint8(records[offset]);
            uint256 valueLength = (uint256(uint8(records[offset + 1])) << 8) | uint8(records[offset + 2]);
            walk.taken = offset + 3 + keyLength + valueLength;
            _require(walk.taken <= records.length);
            if (walk.count == 0) {
                bytes memory key = _keyAt(records, offset);
                _require(!_less(key, walk.start));
                // Nothing can hide between the start and a record that has the start for its key.
                _require(walk.opened || !walk.skipped || !_less(walk.start, key));
            }
            walk.opened = true;
            walk.last = offset;
            ++walk.count;
            return _leaf(_hash(records, offset + 3, keyLength), _hash(records, offset + 3 + keyLength, valueLength));
        }
    }

    /// @notice The key of a record that is known to be whole.
    function _keyAt(bytes memory records, uint256 offset) private pure returns (bytes memory key) {
        key = new bytes(uint8(records[offset]));
        assembly ("memory-safe") {
            mcopy(add(key, 32), add(add(records, 35), offset), mload(key))
        }
    }

    /// @notice The hash of a part of `data` that is known to be there.
    function _hash(bytes memory data, uint256 offset, uint256 length) private pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            hash := keccak256(add(add(data, 32), offset), length)
        }
    }

    /// @notice Whether the page must end here.
    function _isFull(Walk memory walk) private pure returns (bool) {
        return walk.count >= walk.limit || walk.taken >= PAGE_BYTES;
    }

    /// @notice Whether `key` is below the range's upper bound, if it has one.
    function _isBeforeEnd(Walk memory walk, bytes memory key) private pure returns (bool) {
        return walk.end.length == 0 || _less(key, walk.end);
    }

    /// @notice Whether `a` sorts before `b`, bytewise.
    function _less(bytes memory a, bytes memory b) private pure returns (bool) {
        uint256 shared = a.length < b.length ? a.length : b.length;
        for (uint256 cursor; cursor < shared; cursor += 32) {
            uint256 excess = shared - cursor < 32 ? 8 * (32 - (shared - cursor)) : 0;
            uint256 x;
            uint256 y;
            assembly ("memory-safe") {
                x := shr(excess, mload(add(add(a, 32), cursor)))
                y := shr(excess, mload(add(add(b, 32), cursor)))
            }
            if (x != y) return x < y;
        }
        return a.length < b.length;
    }

    /// @notice The word of a leaf, whose height is zero.
    function _leaf(bytes32 keyHash, bytes32 valueHash) private pure returns (uint256 node) {
        assembly ("memory-safe") {
            let free := mload(0x40)
            mstore(free, keyHash)
            mstore(add(free, 32), valueHash)
            mstore8(add(free, 64), 0)
            node := and(keccak256(free, 65), not(0xff))
        }
    }

    /// @notice The word of the parent of two nodes.
    function _join(uint256 left, uint256 right) private pure returns (uint256 node) {
        assembly ("memory-safe") {
            mstore(0, left)
            mstore(32, right)
            let a := and(left, 0xff)
            let b := and(right, 0xff)
            let taller := xor(a, mul(xor(a, b), gt(b, a)))
            node := or(and(keccak256(0, 64), not(0xff)), and(add(taller, 1), 0xff))
        }
    }

    /// @notice The word at `cursor`, which must be there.
    function _word(bytes calldata data, uint256 cursor) private pure returns (uint256) {
        return uint256(bytes32(_part(data, cursor, 32)));
    }

    /// @notice The `length` bytes at `cursor`, which must be there.
    function _part(bytes calldata data, uint256 cursor, uint256 length) private pure returns (bytes calldata part) {
        unchecked {
            _require(cursor + length <= data.length);
        }
        assembly ("memory-safe") {
            part.offset := add(data.offset, cursor)
            part.length := length
        }
    }

    /// @notice Refuses the proof unless `condition` holds.
    function _require(bool condition) private pure {
        if (!condition) revert IKeyValueFeed.NotProven();
    }
}
