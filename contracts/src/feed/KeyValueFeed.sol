// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";
import {RequestBook} from "../requests/RequestBook.sol";
import {FeedHead} from "./FeedHead.sol";
import {MapProof} from "./MapProof.sol";
import {PageDeliveries} from "./PageDeliveries.sol";
import {RecordReplicas} from "./RecordReplicas.sol";

/// @notice GRuB's key-value feed: one digest on chain, and replicas of the records that are worth it.
/// @dev The invariant: a live replica holds the value that the digest gives its key. The owner keeps
/// it by rewriting or evicting, in each commit, the replicas of the keys that it changed. It learns
/// which those are from `inspect`, and the commit names the version that it saw there. Every
/// placement and eviction changes the version, so a commit that raced with one, or was prepared on a
/// chain that a reorg has since replaced, reverts.
contract KeyValueFeed is IKeyValueFeed, RequestBook, PageDeliveries {
    uint256 private constant MAX_KEY_LENGTH = 128;
    uint256 private constant MAX_PAGE_LIMIT = 256;
    bytes1 private constant RECORD_QUERY = 0x00;
    bytes1 private constant RANGE_QUERY = 0x01;

    address private immutable FIRST_OWNER;

    FeedHead private _head;

    /// @notice The digest or the replicas have changed since the commit was prepared.
    error StaleCommit(bytes8 parent, bytes8 version);

    /// @notice Deploys an empty feed that the caller owns.
    /// @param slotValueLimit Replicas of longer values are kept as code and not in slots.
    constructor(uint256 slotValueLimit) RequestBook(msg.sender) RecordReplicas(slotValueLimit) {
        FIRST_OWNER = msg.sender;
        // Generation zero marks an entry that is empty or evicted.
        _head = FeedHead.wrap(0).nextGeneration().commit(0);
    }

    /// @notice Closes an epoch: replaces the digest and, with it, the replicas that it outdates.
    /// @param parent The version that `inspect` gave.
    /// @param replicas Packed changes, each a key hash, a length (2 bytes) and a value; an empty one evicts.
    function gPuts(bytes22 newDigest, bytes8 parent, bytes calldata replicas) external {
        FeedHead head = _commit(newDigest, parent);
        while (replicas.length != 0) {
            bytes32 keyHash = bytes32(replicas[:32]);
            uint256 end = 34 + uint256(uint16(bytes2(replicas[32:34])));
            if (end == 34) _evict(keyHash);
            else _place(keyHash, replicas[34:end], head.generation());
            head = head.stamp(keccak256(replicas[:34]));
            replicas = replicas[end:];
        }
        _head = head.distinctFrom(_head);
    }

    /// @notice Closes an epoch and evicts every replica at a fixed cost, after a bulk load or a restore.
    function reload(bytes22 newDigest, bytes8 parent) external {
        _head = _commit(newDigest, parent).nextGeneration();
    }

    /// @inheritdoc IKeyValueFeed
    function gGet(bytes calldata key, bytes calldata proof)
        external
        returns (bool answered, bytes memory value, uint256 asOf)
    {
        FeedHead head = _head;
        if (proof.length != 0) {
            (bool shown, bytes calldata content) = MapProof.member(head.digest(), key, proof);
            if (shown) return (true, content, head.time());
        }
        bytes32 keyHash = keccak256(key);
        value = _load(keyHash, head.generation());
        if (value.length != 0) emit ReplicaRead(keyHash);
        else if (proof.length == 0) return (false, value, 0);
        else MapProof.requireAbsent(head.digest(), key, proof);
        return (true, value, head.time());
    }

    /// @inheritdoc IKeyValueFeed
    function requestRecord(bytes calldata key, uint32 callbackGas, address payer, bytes calldata context)
        external
        payable
        returns (uint64)
    {
        if (key.length == 0 || key.length > MAX_KEY_LENGTH) revert BadKeyLength(key.length);
        return _request(bytes.concat(RECORD_QUERY, key), callbackGas, payer, context);
    }

    /// @inheritdoc IKeyValueFeed
    function requestRange(
        bytes calldata start,
        bytes calldata end,
        uint16 limit,
        uint32 callbackGas,
        address payer,
        bytes calldata context
    ) external payable returns (uint64) {
        _checkRange(start, end, limit);
        bytes memory query = abi.encodePacked(RANGE_QUERY, limit, uint8(start.length), start, end);
        return _request(query, callbackGas, payer, context);
    }

    /// @inheritdoc IKeyValueFeed
    function verifyRange(bytes calldata start, bytes calldata end, uint16 limit, bytes calldata proof)
        external
        view
        returns (bytes memory page, uint256 asOf)
    {
        _checkRange(start, end, limit);
        (bytes calldata records, bytes calldata steps) = MapProof.split(proof);
        return (MapProof.page(_head.digest(), start, end, limit, records, steps), _head.time());
    }

    /// @inheritdoc IKeyValueFeed
    function digest() external view returns (bytes22) {
        return _head.digest();
    }

    /// @inheritdoc IKeyValueFeed
    function updatedAt() external view returns (uint256) {
        return _head.time();
    }

    /// @notice The feed's state and the replicas of some keys, all of one moment.
    function inspect(bytes32[] calldata keyHashes)
        external
        view
        returns (bytes22 current, bytes8 version, uint32 asOf, Replica[] memory replicas)
    {
        FeedHead head = _head;
        replicas = new Replica[](keyHashes.length);
        for (uint256 i; i < keyHashes.length; ++i) replicas[i] = _describe(keyHashes[i], head.generation());
        return (head.digest(), head.version(), head.time(), replicas);
    }

    /// @notice Verifies a delivered record or page, and returns it after the digest's time.
    function _answer(bytes calldata query, bytes calldata proof, bool replicate)
        internal
        override
        returns (bytes memory)
    {
        FeedHead head = _head;
        if (query[0] == RANGE_QUERY) {
            uint256 split = 4 + uint256(uint8(query[3]));
            uint256 limit = uint16(bytes2(query[1:3]));
            (bytes calldata sent, bytes calldata steps) = MapProof.split(proof);
            bytes memory records = _complete(sent, head.generation(), replicate);
            bytes memory page = MapProof.page(head.digest(), query[4:split], query[split:], limit, records, steps);
            return abi.encodePacked(head.time(), page);
        }
        bytes calldata key = query[1:];
        (bool shown, bytes calldata value) = MapProof.member(head.digest(), key, proof);
        if (shown) {
            if (replicate) _keep(key, value);
            return abi.encodePacked(head.time(), value);
        }
        // As in `gGet`, a replica makes up for a proof that a commit has expired.
        bytes memory held = _load(keccak256(key), head.generation());
        if (held.length == 0) MapProof.requireAbsent(head.digest(), key, proof);
        return abi.encodePacked(head.time(), held);
    }

    /// @notice Makes the replica and changes the version, unless the key is absent or replicated.
    function _keep(bytes calldata key, bytes calldata value) internal override {
        (FeedHead head, bytes32 keyHash) = (_head, keccak256(key));
        if (value.length == 0 || _describe(keyHash, head.generation()).live) return;
        _place(keyHash, value, head.generation());
        _head = head.stamp(keyHash);
    }

    /// @notice Moves ownership, and notes in the head that the first owner no longer counts.
    function _transferOwnership(address newOwner) internal override {
        if (owner() != address(0)) _head = _head.markHandedOver();
        super._transferOwnership(newOwner);
    }

    /// @notice Whether the owner is calling.
    /// @dev The head is read anyway, so until a handover this costs no cold read.
    function _callerIsOwner() internal view override returns (bool) {
        return msg.sender == (_head.handedOver() ? owner() : FIRST_OWNER);
    }

    /// @notice Checks a commit's sender and parent, and returns the head with the new digest.
    function _commit(bytes22 newDigest, bytes8 parent) private view returns (FeedHead) {
        if (!_callerIsOwner()) revert OwnableUnauthorizedAccount(msg.sender);
        FeedHead head = _head;
        if (head.version() != parent) revert StaleCommit(parent, head.version());
        return head.commit(newDigest);
    }

    /// @notice Reverts unless the range is one that a provider can prove.
    function _checkRange(bytes calldata start, bytes calldata end, uint256 limit) private pure {
        if (start.length > MAX_KEY_LENGTH) revert BadKeyLength(start.length);
        if (end.length > MAX_KEY_LENGTH) revert BadKeyLength(end.length);
        if (limit == 0 || limit > MAX_PAGE_LIMIT) revert BadPageLimit(limit);
    }
}
