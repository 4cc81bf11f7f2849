// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {TxProof} from "../libraries/TxProof.sol";

/// @notice An example: learns that one coin, such as a loan's collateral, has been spent, and by which transaction.
/// @dev No proof can show that a coin is unspent. Until someone reports a spend, the contract only does not know.
contract CoinWatch {
    /// @notice The relay that this contract trusts.
    IBitcoinRelay public immutable RELAY;
    /// @notice The transaction that made the coin, in Bitcoin's internal byte order.
    bytes32 public immutable TXID;
    /// @notice Which of its outputs the coin is.
    uint32 public immutable VOUT;

    /// @notice The transaction that spent the coin, or zero.
    bytes32 public spentBy;

    /// @notice The coin was spent in the block with this height and time.
    event Spent(bytes32 txid, uint32 height, uint32 time);

    /// @notice No input of the transaction is the coin.
    error NotTheSpend();
    /// @notice The spend is already known.
    error AlreadyReported();

    constructor(IBitcoinRelay relay, bytes32 txid, uint32 vout) {
        (RELAY, TXID, VOUT) = (relay, txid, vout);
    }

    /// @notice Takes the spending transaction, once it has six confirmations. Anyone may call it.
    function report(bytes calldata rawTx, bytes calldata proof) external {
        if (spentBy != 0) revert AlreadyReported();
        if (!BitcoinTx.spends(rawTx, TXID, VOUT)) revert NotTheSpend();
        spentBy = RELAY.verifyTx(rawTx, proof, 6);
        emit Spent(spentBy, TxProof.blockHeight(proof), TxProof.blockTime(proof));
    }
}
