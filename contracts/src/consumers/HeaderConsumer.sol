// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAnswerReceiver} from "../interfaces/IAnswerReceiver.sol";
import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {RelayCall} from "../libraries/RelayCall.sol";

/// @notice Reads Bitcoin headers by carried proof, replica or request, with one callback for all three.
/// @dev Call `_readHeader` last in your function and do the work in `_onHeader`. To read more than once in a call,
/// give each read a `fee`, and check that their sum was sent.
abstract contract HeaderConsumer is IAnswerReceiver {
    /// @notice The relay that this contract trusts.
    IBitcoinRelay public immutable RELAY;

    /// @notice Only the relay delivers answers.
    error NotRelay(address caller);
    /// @notice The best chain has another header at this height than the one that was offered.
    error HeaderMismatch(uint32 height);
    /// @notice The caller refused the refund of a fee that was not needed.
    error RefundRefused();
    /// @notice The fee is more than the Ether sent, and would come out of this contract's own.
    error FeeNotSent(uint256 fee, uint256 sent);

    constructor(IBitcoinRelay relay) {
        RELAY = relay;
    }

    /// @inheritdoc IAnswerReceiver
    function onAnswer(uint64, bytes calldata query, bytes calldata answer, bytes calldata context) external {
        if (msg.sender != address(RELAY)) revert NotRelay(msg.sender);
        uint32 height = uint32(bytes4(query));
        bytes32 offered = bytes32(context);
        if (offered != 0 && offered != keccak256(answer)) revert HeaderMismatch(height);
        _onHeader(height, answer, context[32:]);
    }

    /// @notice Has `_onHeader` called once the block at `height` has enough confirmations.
    /// The Ether sent is the provider's fee, and goes back to the caller if no request is needed.
    /// @param header The header that you expect; no other reaches `_onHeader`. Leave it empty to take
    /// whichever is there, which always needs a request, because a replica holds only a hash.
    /// @param headerProof A carried proof, or empty to try the replica and then make a request.
    /// @param callbackGas The gas that `_onHeader` gets if a provider delivers.
    /// @return requestId Zero if `_onHeader` has already run.
    function _readHeader(
        uint32 height,
        uint32 confirmations,
        bytes calldata header,
        bytes calldata headerProof,
        uint32 callbackGas,
        bytes memory context
    ) internal returns (uint64 requestId) {
        return _readHeader(height, confirmations, header, headerProof, msg.value, callbackGas, context);
    }

    /// @notice The same, for a consumer that takes Ether of its own.
    /// @param fee The part of the Ether sent that is for a provider, or goes back to the caller. The rest stays here.
    function _readHeader(
        uint32 height,
        uint32 confirmations,
        bytes calldata header,
        bytes calldata headerProof,
        uint256 fee,
        uint32 callbackGas,
        bytes memory context
    ) internal returns (uint64 requestId) {
        if (fee > msg.value) revert FeeNotSent(fee, msg.value);
        if (!_confirmsNow(height, confirmations, header, headerProof)) {
            bytes32 offered = header.length == 0 ? bytes32(0) : keccak256(header);
            return _requestHeader(height, confirmations, offered, fee, callbackGas, context);
        }
        _onHeader(height, header, context);
        if (fee != 0) {
            (bool refunded,) = msg.sender.call{value: fee}("");
            if (!refunded) revert RefundRefused();
        }
    }

    /// @notice Receives a header that is in the best chain with the confirmations asked for.
    /// @dev It may run in a provider's transaction, so pass what you need in `context`, not `msg.sender`.
    function _onHeader(uint32 height, bytes calldata header, bytes memory context) internal virtual;

    /// @notice Whether a proof or a replica confirms the header. Reverts on a proof that does not hold.
    function _confirmsNow(uint32 height, uint32 confirmations, bytes calldata header, bytes calldata headerProof)
        private
        returns (bool)
    {
        if (headerProof.length == 0) return header.length != 0 && RELAY.readReplica(height, confirmations, header);
        RelayCall.verifyHeader(RELAY, height, confirmations, header, headerProof);
        return true;
    }

    /// @notice Asks providers for a header. `offered` is the hash of the one expected, or zero.
    function _requestHeader(
        uint32 height,
        uint32 confirmations,
        bytes32 offered,
        uint256 fee,
        uint32 callbackGas,
        bytes memory context
    ) private returns (uint64) {
        context = bytes.concat(offered, context);
        return RELAY.requestHeader{value: fee}(height, confirmations, offered != 0, callbackGas, msg.sender, context);
    }
}
