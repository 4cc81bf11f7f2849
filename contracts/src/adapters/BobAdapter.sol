// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {IReorgRelay} from "../interfaces/IReorgRelay.sol";
import {BitcoinHash} from "../libraries/BitcoinHash.sol";
import {BitcoinHeader} from "../libraries/BitcoinHeader.sol";
import {TxProof} from "../libraries/TxProof.sol";
import {Adapter} from "./Adapter.sol";

/// @notice The two verifications of BOB's FullRelayWithVerify.
/// @dev Hashes are in Bitcoin's internal byte order. As BOB counts them, the tip has no confirmations.
contract BobAdapter is Adapter {
    /// @param since The Ethereum block of the record.
    struct Record {
        uint32 height;
        uint224 since;
    }

    mapping(bytes32 blockHash => Record record) private _records;
    /// @dev Only over an optimistic relay, whose false claim can be replaced without a reorg. Recording the true
    /// block then displaces the false one.
    mapping(uint32 height => bytes32 blockHash) private _lastRecorded;

    /// @notice Nobody has recorded this block, or a reorg has removed it.
    error NotRecorded(bytes32 blockHash);
    /// @notice A node on the branch parses as a transaction, or is the copy that pads a level.
    error DoubtfulBranch();

    constructor(IReorgRelay relay, uint32 confirmations) Adapter(relay, confirmations) {}

    /// @notice Reverts unless the branch leads from `txid` to a header that passes `verifyHeaderHash`.
    /// @dev It sees no transaction, so an inner node of the tree passes as a txid, as it does with BOB's relay.
    /// The caller must make `txid` by hashing a transaction that is not 64 bytes long.
    function verifyProof(bytes calldata header, bytes calldata branch, bytes32 txid, uint256 index, uint8 blocksOnTop)
        external
        view
    {
        verifyHeaderHash(BitcoinHash.hash256(header), blocksOnTop);
        if (branch.length % 32 != 0 || branch.length > 32 * 32) revert TxProof.MalformedProof();
        if (index >> (branch.length / 32) != 0) revert TxProof.IndexOutOfRange(index, branch.length / 32);
        (bytes32 root, bool doubtful) = TxProof.climb(txid, uint32(index), branch);
        if (root != BitcoinHeader.merkleRoot(header)) revert TxProof.NotInBlock();
        if (doubtful) revert DoubtfulBranch();
    }

    /// @inheritdoc Adapter
    function isRecorded(uint32 height, bytes32 blockHash) external view override returns (bool) {
        Record memory kept = _records[blockHash];
        return kept.height == height && _stands(height, kept.since);
    }

    /// @inheritdoc Adapter
    function kind() external pure override returns (string memory) {
        return "bob";
    }

    /// @notice Reverts unless the block is recorded, and the relay has so many blocks on top of it.
    function verifyHeaderHash(bytes32 blockHash, uint8 blocksOnTop) public view {
        Record memory kept = _records[blockHash];
        if (!_stands(kept.height, kept.since)) revert NotRecorded(blockHash);
        uint256 have = RELAY.tipHeight() - kept.height;
        if (have < blocksOnTop) revert IBitcoinRelay.TooFewConfirmations(have, blocksOnTop);
    }

    /// @notice Notes that the block is in the best chain in this Ethereum block.
    function _store(uint32 height, bytes32 blockHash) internal override {
        if (OPTIMISTIC) {
            bytes32 displaced = _lastRecorded[height];
            if (displaced != blockHash && _records[displaced].height == height) delete _records[displaced];
            _lastRecorded[height] = blockHash;
        }
        _records[blockHash] = Record(height, uint224(block.number));
    }
}
