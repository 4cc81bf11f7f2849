// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRequestBook} from "../interfaces/IRequestBook.sol";
import {WitnessProof} from "../libraries/WitnessProof.sol";
import {ChainState} from "../relay/ChainState.sol";
import {Difficulty, Rules} from "../relay/Difficulty.sol";
import {PowRelay} from "../relay/PowRelay.sol";
import {RegtestLog} from "./RegtestLog.sol";
import {RegtestTx} from "./RegtestTx.sol";

/// @notice For tests in Solidity: a real relay, and a regtest chain that is mined and relayed to it on request.
/// @dev The chain starts at height 0. A block has Ethereum's time, or else one second more than its parent, so
/// `vm.warp` moves both clocks. The helper needs no cheat code, but is larger than a public chain allows.
contract Regtest {
    using RegtestLog for bytes32[];

    bytes32 private constant GENESIS = 0x06226e46111a0b59caaf126043eb5bbf28c34f3a5e332a1fc7b2b73cf188910f;
    uint32 private constant BITS = 0x207fffff;
    /// @dev What a block adds to the counters: its work, which is two, and one to the height.
    uint256 private constant STEP = (2 << 128) + (1 << 96);

    /// @notice The relay to give to the contract under test.
    PowRelay public immutable RELAY;

    ChainState private _tip;
    bytes32[] private _leaves;
    bytes20[] private _stateHashes;
    uint256 private _commits;
    mapping(bytes32 txid => bytes proof) private _bareProofs;

    /// @notice The header of each block that was mined.
    mapping(uint32 height => bytes header) public headerAt;

    /// @notice The transaction was never given to `mine`.
    error NotMined();
    /// @notice The block that holds a transaction is its first confirmation, so there must be one.
    error NoConfirmations();

    constructor() {
        uint256 counters = (2 << 128) | (uint256(BITS) << 64) | (uint256(BITS) << 32) | block.timestamp;
        _push(ChainState(block.timestamp, 0, counters, GENESIS));
        RELAY = new PowRelay(GENESIS, _tip, 256, Rules(BITS, true, false, true));
    }

    /// @notice Takes the fees of deliveries.
    receive() external payable {} // solhint-disable-line no-empty-blocks

    /// @notice Mines a block around a transaction, and more until it has its confirmations, and returns its proof.
    /// @param rawTx The transaction without its witness, such as one from `RegtestTx`.
    function mine(bytes calldata rawTx, uint32 confirmations) external returns (bytes memory) {
        return _mineAndRelay(rawTx, RegtestTx.coinbase(_leaves.length), confirmations);
    }

    /// @notice `mine`, in a block that commits to the transaction's witness. Also returns what `WitnessProof` takes.
    /// @param witness From `RegtestTx.witness`, with at least one item.
    function mineWithWitness(bytes calldata rawTx, bytes memory witness, uint32 confirmations)
        external
        returns (bytes memory txProof, bytes memory witnessProof)
    {
        bytes memory coinbase = RegtestTx.coinbase(_leaves.length, _commitment(rawTx, witness));
        txProof = _mineAndRelay(rawTx, coinbase, confirmations);
        // The reserved value is zero, and so is the coinbase's leaf in the tree of witnesses.
        witnessProof = abi.encodePacked(uint24(coinbase.length), bytes32(0), _hash256(rawTx), bytes32(0));
        witnessProof = bytes.concat(witnessProof, coinbase, witness);
    }

    /// @notice Mines and relays blocks that hold only their coinbase.
    function mineEmpty(uint32 blocks) external {
        if (blocks != 0) _submit(_openBatch(), blocks);
    }

    /// @notice Answers a request for the header of a mined transaction's block, as a provider does, and keeps the fee.
    /// @param ticket The one in the relay's `Requested` event.
    function deliver(bytes calldata ticket, bytes calldata rawTx) external {
        uint32 height = uint32(bytes4(bareProof(rawTx)));
        IRequestBook.Delivery[] memory deliveries = new IRequestBook.Delivery[](1);
        deliveries[0].ticket = ticket;
        deliveries[0].proof = bytes.concat(headerAt[height], headerProof(height));
        RELAY.deliver(deliveries);
    }

    /// @notice A mined transaction's proof against the relay's tip. It expires at the second mining after this.
    function proof(bytes calldata rawTx) public view returns (bytes memory) {
        bytes memory bare = bareProof(rawTx);
        return bytes.concat(bare, headerProof(uint32(bytes4(bare))));
    }

    /// @notice The same without a header proof, as a caller sends it who counts on a replica or a request.
    function bareProof(bytes calldata rawTx) public view returns (bytes memory bare) {
        bare = _bareProofs[_hash256(rawTx)];
        if (bare.length == 0) revert NotMined();
    }

    /// @notice A block's header proof against the relay's tip. It expires as `proof` does.
    function headerProof(uint32 height) public view returns (bytes memory) {
        bytes memory start = abi.encodePacked(uint8(_commits % 2), _tip.height(), bytes20(_tip.leaf()));
        return bytes.concat(start, _stateHashes[height], _leaves.path(height));
    }

    /// @notice Mines a block of these two transactions and its confirmations, and returns the proof of `rawTx`.
    function _mineAndRelay(bytes calldata rawTx, bytes memory coinbase, uint32 confirmations)
        private
        returns (bytes memory)
    {
        if (confirmations == 0) revert NoConfirmations();
        bytes memory batch = _openBatch();
        _submit(bytes.concat(batch, _mineAround(_hash256(rawTx), coinbase)), confirmations - 1);
        return proof(rawTx);
    }

    /// @notice Adds empty blocks to a batch, and relays it.
    function _submit(bytes memory batch, uint256 empty) private {
        for (; empty != 0; --empty) {
            batch = bytes.concat(batch, _abridge(_mine(_hash256(RegtestTx.coinbase(_leaves.length)))));
        }
        RELAY.submit(batch);
        ++_commits;
    }

    /// @notice Mines a block of a coinbase and one transaction, and returns its part of a batch.
    function _mineAround(bytes32 txid, bytes memory coinbase) private returns (bytes memory) {
        bytes32 sibling = _hash256(coinbase);
        bytes memory header = _mine(_hash256(bytes.concat(sibling, txid)));
        // With the coinbase's proof, a transaction of 64 bytes is proven too.
        bytes memory fields = abi.encodePacked(_tip.height(), uint32(1), uint8(1), uint24(coinbase.length));
        _bareProofs[txid] = bytes.concat(fields, header, sibling, txid, coinbase);
        return _abridge(header);
    }

    /// @notice Finds the next header, and makes it the tip.
    function _mine(bytes32 merkleRoot) private returns (bytes memory header) {
        ChainState memory state = _tip;
        uint256 time = uint32(state.newTimes) + 1;
        if (time < block.timestamp) time = block.timestamp;
        bytes memory start = bytes.concat(hex"00000020", state.blockHash, merkleRoot, RegtestTx.littleEndian(time, 4));
        uint32 nonce;
        do {
            header = abi.encodePacked(start, hex"ffff7f20", ++nonce);
            state.blockHash = _hash256(header);
        } while (uint8(state.blockHash[31]) >= 0x7f);
        state.oldTimes = uint200((state.oldTimes << 40) | (state.newTimes >> 200));
        state.newTimes = uint240((state.newTimes << 40) | time);
        state.counters += STEP;
        if (state.height() % Difficulty.PERIOD == 0) state.counters = ((state.counters >> 32) << 32) | time;
        _push(state);
        headerAt[state.height()] = header;
    }

    /// @notice Makes a block the tip.
    function _push(ChainState memory state) private {
        _tip = state;
        _leaves.push(state.leaf());
        _stateHashes.push(bytes20(keccak256(abi.encode(state.newTimes, state.oldTimes, state.counters))));
    }

    /// @notice The start of a batch that extends the tip.
    function _openBatch() private view returns (bytes memory) {
        return bytes.concat(abi.encode(_tip), _leaves.frontier());
    }

    /// @notice The coinbase's output script that commits to the witness of a block's one other transaction.
    function _commitment(bytes calldata rawTx, bytes memory witness) private pure returns (bytes memory) {
        bytes32 root = _hash256(bytes.concat(bytes32(0), WitnessProof.wtxid(rawTx, witness)));
        return bytes.concat(hex"6a24aa21a9ed", _hash256(bytes.concat(root, bytes32(0))));
    }

    /// @notice A header without its parent's hash and its bits, which the relay derives.
    function _abridge(bytes memory header) private pure returns (bytes memory short) {
        short = new bytes(44);
        for (uint256 i; i < 44; ++i) short[i] = header[i < 4 ? i : i < 40 ? i + 32 : i + 36];
    }

    /// @notice Bitcoin's double SHA-256.
    function _hash256(bytes memory content) private pure returns (bytes32) {
        return sha256(bytes.concat(sha256(content)));
    }
}
