// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The peg of an ERC-20 whose every mint and burn is proven through a Bitcoin relay.
/// @dev Amounts are satoshis, and txids are in Bitcoin's internal byte order. `rawTx` is a transaction
/// without its witness and `proof` is a `TxProof`. A proof that carries a header proof, or whose block
/// is replicated, takes effect at once. Any other makes a request, with the Ether sent as its fee.
interface IPeggedToken {
    /// @notice A redemption leaves `Open` once, for good.
    enum Status {
        Unknown,
        Open,
        Burned,
        Refunded
    }

    /// @notice A holder's claim to bitcoin.
    /// @param amount The tokens in escrow, all of which a payout burns.
    /// @param minimum What the payout must pay: the amount less the holder's maximum fee.
    /// @param payByHeight A payout in this Bitcoin block or an earlier one can be proven before any refund.
    /// @param refundAt When the holder may take the tokens back; zero until `expire` is called.
    /// @param seal Stands for the redemption in a payout's marker. It cannot be known before the request.
    struct Redemption {
        address holder;
        uint64 amount;
        uint64 minimum;
        uint32 payByHeight;
        uint40 refundAt;
        Status status;
        bytes16 seal;
        bytes script;
    }

    /// @notice What is fixed at deployment.
    /// @param custodyScript The output script that deposits pay.
    /// @param payoutBlocks How many Bitcoin blocks past the relay's tip the custodian has to pay a redemption.
    /// @param refundDelay The seconds between `expire` and `refund`, in which a payout can still be proven.
    struct Terms {
        address relay;
        bytes custodyScript;
        uint32 confirmations;
        uint32 payoutBlocks;
        uint32 refundDelay;
    }

    /// @notice A deposit was proven.
    event Minted(bytes32 indexed txid, address indexed recipient, uint256 amount);
    /// @notice Tokens went into escrow. Ids count up from 1.
    event RedemptionRequested(uint32 indexed id, address indexed holder, uint256 amount);
    /// @notice A payout was proven.
    event Burned(uint32 indexed id, bytes32 indexed txid, uint256 amount);
    /// @notice The time to pay is over. Prove any payout before `refundAt`.
    event Expired(uint32 indexed id, uint256 refundAt);
    /// @notice The holder took the tokens back.
    event Refunded(uint32 indexed id);

    /// @notice Confirmations, payout blocks and refund delay must be above zero, and the blocks at most 52,560.
    error BadTerms();
    /// @notice What is left after the maximum fee is too small for Bitcoin nodes to relay.
    error BelowDust(uint256 payout, uint256 dustLimit);
    /// @notice A payout to the custody script could not be told from change.
    error RedeemsToCustody();
    /// @notice No redemption has this id.
    error UnknownRedemption(uint256 id);
    /// @notice The payout was made for other redemptions than those that have these ids.
    error SealMismatch();
    /// @notice No output is left that pays this redemption's script.
    error MissingPayout(uint32 id);
    /// @notice The output for this redemption pays too little.
    error ShortPayout(uint32 id, uint256 paid, uint256 minimum);
    /// @notice The redemption has been paid and burned.
    error AlreadyBurned(uint32 id);
    /// @notice The holder has taken the tokens back.
    error AlreadyRefunded(uint32 id);
    /// @notice The relay must reach `wantHeight`, where a last-minute payout has its confirmations.
    error PayoutWindowOpen(uint256 tipHeight, uint256 wantHeight);
    /// @notice `expire` has been called already.
    error AlreadyExpired(uint256 refundAt);
    /// @notice Call `expire` first.
    error NotExpired(uint32 id);
    /// @notice The custodian has until `refundAt` to prove a payout.
    error TooEarlyToRefund(uint256 refundAt);
    /// @notice Only the holder takes the tokens back.
    error NotHolder(address caller);
    /// @notice A batch holds only calls that mint.
    error BadBatch();

    /// @notice Mints what a deposit paid to custody for the recipient that its marker names. Anyone may call it.
    /// @return requestId Zero if the tokens have been minted, or else the relay's request that will mint them.
    function mint(bytes calldata rawTx, bytes calldata proof) external payable returns (uint64 requestId);

    /// @notice Makes several calls that mint, and skips those that it refuses, unless that is all of them.
    /// It takes no Ether, so a call whose block is neither proven nor replicated makes a request with no fee.
    /// @param calls The calldata of `mint`, `mintOutputs` or `mintDeposits`, as far as the token mints by them.
    /// One that runs out of gas, or cannot be decoded, fails the batch.
    function mintBatch(bytes[] calldata calls) external;

    /// @notice Escrows the caller's tokens for a payout of at least `amount - maxFee` to `script`.
    /// @param script A P2PKH, P2SH, P2WPKH, P2WSH or P2TR output script.
    function redeem(uint64 amount, uint64 maxFee, bytes calldata script) external returns (uint32 id);

    /// @notice Burns each open redemption that a payout names and pays in full. Anyone may call it.
    /// It reverts if there is none.
    /// @return requestId Zero if the tokens have been burned, or else the relay's request that will burn them.
    function burn(bytes calldata rawTx, bytes calldata proof) external payable returns (uint64 requestId);

    /// @notice Starts the refund delay, once the relay could prove any payout made in time. Anyone may call it.
    function expire(uint32 id) external;

    /// @notice Returns the escrow of an expired redemption to its holder, after the refund delay.
    function refund(uint32 id) external;

    /// @notice The number of redemptions ever requested, which is also the last id.
    function redemptionCount() external view returns (uint32);

    /// @notice Up to `count` redemptions from id `first` on. No client depends on old logs.
    function redemptions(uint32 first, uint32 count) external view returns (Redemption[] memory);

    /// @notice The terms, and the relay's tip at deployment, from which a search for deposits can start.
    function terms() external view returns (Terms memory fixedTerms, uint32 startHeight);

    /// @notice 3, which has `mintBatch`. From 2 on, a payout's outputs go to the largest redemptions first.
    /// The first revision, which has no such function, gives them out in order of id.
    function revision() external pure returns (uint256);
}
