// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinHeader} from "../libraries/BitcoinHeader.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {RelayCall} from "../libraries/RelayCall.sol";
import {TxProof} from "../libraries/TxProof.sol";

/// @notice An example: a seller locks Ether, which goes to a buyer who pays bitcoin before a deadline.
/// @dev The relay may lag by any number of blocks, so nothing here reads its tip. The deadline is a time in Bitcoin's
/// own headers, and the seller must show that the relay has passed it before the buyer's last day to claim begins.
/// A buyer whose payment is mined two hours before the deadline is safe under every commit schedule. The buyer must
/// be able to receive Ether, and should pay only once the escrow's deployment is final. On a rollup, make the
/// day to claim twice as long as its sequencer can keep a transaction out: two days on Arbitrum.
contract Escrow {
    uint32 private constant CONFIRMATIONS = 6;
    /// @dev An optimistic relay is back on Bitcoin's chain within so many windows of a false claim.
    uint256 private constant WINDOWS_TO_RECOVER = 6;

    /// @notice The relay that both sides trust.
    IBitcoinRelay public immutable RELAY;
    /// @notice Who locked the Ether.
    address public immutable SELLER;
    /// @notice Who gets it for a payment.
    address public immutable BUYER;
    /// @notice The keccak hash of the output script to pay.
    bytes32 public immutable SCRIPT_HASH;
    /// @notice The price in satoshis.
    uint256 public immutable SATS;
    /// @notice The latest time that the payment's block may have.
    uint256 public immutable DEADLINE;
    /// @notice How long the buyer can still claim after `close`: a day, and the time to undo a false claim.
    uint256 public immutable TIME_TO_CLAIM;

    /// @notice Whether the Ether has been released or refunded.
    bool public settled;
    /// @notice From when the seller may take the Ether back. Zero until `close`.
    uint256 public refundableAt;

    /// @notice The transaction pays too little, or lacks this escrow's `tag` as its OP_RETURN data.
    error NotThePayment();
    /// @notice The payment's block is dated after the deadline.
    error TooLate(uint256 blockTime);
    /// @notice The deadline, or the buyer's time to claim, has not passed.
    error TooEarly();
    /// @notice The Ether has been paid out.
    error AlreadySettled();
    /// @notice The recipient refused the Ether.
    error TransferFailed();

    constructor(IBitcoinRelay relay, address buyer, bytes memory script, uint256 sats, uint256 deadline) payable {
        (RELAY, SELLER, BUYER) = (relay, msg.sender, buyer);
        (SCRIPT_HASH, SATS, DEADLINE) = (keccak256(script), sats, deadline);
        TIME_TO_CLAIM = 1 days + WINDOWS_TO_RECOVER * RelayCall.challengeWindow(relay);
    }

    /// @notice Sends the Ether to the buyer. Anyone may call it, until the seller has taken a refund.
    function release(bytes calldata rawTx, bytes calldata proof) external {
        RELAY.verifyTx(rawTx, proof, CONFIRMATIONS);
        if (TxProof.blockTime(proof) > DEADLINE) revert TooLate(TxProof.blockTime(proof));
        bool tagged = keccak256(BitcoinTx.opReturnData(rawTx)) == keccak256(bytes.concat(tag()));
        if (!tagged || BitcoinTx.paidTo(rawTx, SCRIPT_HASH) < SATS) revert NotThePayment();
        _payOut(BUYER);
    }

    /// @notice Shows a confirmed block that is dated after the deadline. Every payment below it can now be proven.
    function close(uint32 height, bytes calldata header, bytes calldata headerProof) external {
        RELAY.verifyHeader(height, CONFIRMATIONS, header, headerProof);
        if (BitcoinHeader.time(header) <= DEADLINE) revert TooEarly();
        if (refundableAt == 0) refundableAt = block.timestamp + TIME_TO_CLAIM;
    }

    /// @notice Sends the Ether back to the seller, once the buyer's time to claim has passed.
    function refund() external {
        if (refundableAt == 0 || block.timestamp < refundableAt) revert TooEarly();
        _payOut(SELLER);
    }

    /// @notice What the payment must carry in an OP_RETURN output, so that it counts for this escrow alone.
    function tag() public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), BUYER));
    }

    /// @notice Sends all the Ether, once.
    function _payOut(address recipient) private {
        if (settled) revert AlreadySettled();
        settled = true;
        (bool sent,) = recipient.call{value: address(this).balance}("");
        if (!sent) revert TransferFailed();
    }
}
