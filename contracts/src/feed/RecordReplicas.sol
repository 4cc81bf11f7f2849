// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The on-chain copies of records.
/// @dev A key's entry is one word. From the top: generation (24 bits), form (8), length (16), payload (208).
/// Evicting zeroes only the generation, since refilling an empty slot costs several times as much as
/// overwriting it.
abstract contract RecordReplicas {
    /// @notice Where a replica keeps its value.
    enum Form {
        // In the entry: a word or less that, read as a number, fits the payload. Prices do.
        Packed,
        // In slots of its own.
        Slots,
        // As the code of a contract, which costs one cold read however long it is.
        Code
    }

    /// @notice A key's replica. `form` and `length` outlast an eviction; `length` is zero if it never had one.
    struct Replica {
        bool live;
        Form form;
        uint16 length;
    }

    /// @dev The entry, and after it the 128 words of the longest value.
    struct Cell {
        uint256 entry;
        bytes32[128] words;
    }

    uint256 private constant MAX_VALUE_LENGTH = 4096;
    uint256 private constant GENERATION_SHIFT = 232;
    uint256 private constant FORM_SHIFT = 224;
    uint256 private constant LENGTH_SHIFT = 208;

    /// @notice Values longer than this are kept as code.
    uint256 public immutable SLOT_VALUE_LIMIT;

    mapping(bytes32 keyHash => Cell) private _cells;

    /// @notice A value is longer than 4,096 bytes.
    error ValueTooLong(uint256 length);
    /// @notice There was too little gas to store a value as code.
    error ReplicaNotStored();

    constructor(uint256 slotValueLimit) {
        SLOT_VALUE_LIMIT = slotValueLimit;
    }

    /// @notice Makes or rewrites the replica of a value that is not empty.
    function _place(bytes32 keyHash, bytes calldata value, uint256 generation) internal {
        uint256 length = value.length;
        if (length > MAX_VALUE_LENGTH) revert ValueTooLong(length);
        Cell storage cell = _cells[keyHash];
        Form form = Form.Packed;
        uint256 payload = length > 32 ? type(uint256).max : uint256(bytes32(value)) >> (8 * (32 - length));
        if (payload >> LENGTH_SHIFT != 0) {
            if (length > SLOT_VALUE_LIMIT) {
                (form, payload) = (Form.Code, uint160(_deploy(value)));
            } else {
                (form, payload) = (Form.Slots, 0);
                for (uint256 i; 32 * i < length; ++i) cell.words[i] = bytes32(value[32 * i:]);
            }
        }
        cell.entry =
            (generation << GENERATION_SHIFT) | (uint256(form) << FORM_SHIFT) | (length << LENGTH_SHIFT) | payload;
    }

    /// @notice Stops a replica from answering.
    function _evict(bytes32 keyHash) internal {
        _cells[keyHash].entry &= (1 << GENERATION_SHIFT) - 1;
    }

    /// @notice The replicated value, or nothing.
    function _load(bytes32 keyHash, uint256 generation) internal view returns (bytes memory value) {
        Cell storage cell = _cells[keyHash];
        uint256 entry = cell.entry;
        if (entry >> GENERATION_SHIFT != generation) return value;
        uint256 length = uint16(entry >> LENGTH_SHIFT);
        uint256 form = uint8(entry >> FORM_SHIFT);
        value = new bytes(length);
        if (form == uint256(Form.Packed)) {
            uint256 payload = uint208(entry);
            assembly ("memory-safe") {
                mstore(add(value, 32), shl(shl(3, sub(32, length)), payload))
            }
        } else if (form == uint256(Form.Code)) {
            address holder = address(uint160(entry));
            assembly ("memory-safe") {
                extcodecopy(holder, add(value, 32), 1, length)
            }
        } else {
            for (uint256 i; 32 * i < length; ++i) {
                bytes32 word = cell.words[i];
                assembly ("memory-safe") {
                    mstore(add(add(value, 32), shl(5, i)), word)
                }
            }
        }
    }

    /// @notice Describes a key's replica.
    function _describe(bytes32 keyHash, uint256 generation) internal view returns (Replica memory) {
        uint256 entry = _cells[keyHash].entry;
        return Replica({
            live: entry >> GENERATION_SHIFT == generation,
            form: Form(uint8(entry >> FORM_SHIFT)),
            length: uint16(entry >> LENGTH_SHIFT)
        });
    }

    /// @notice Creates a contract whose code is STOP and then `value`, so that it can never run or change.
    function _deploy(bytes calldata value) private returns (address holder) {
        // PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN; then the code.
        bytes memory creation = abi.encodePacked(hex"61", uint16(value.length + 1), hex"80600a5f395ff300", value);
        assembly ("memory-safe") {
            holder := create(0, add(creation, 32), mload(creation))
        }
        if (holder == address(0)) revert ReplicaNotStored();
    }
}
