// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What a pegged token adds whose deposit addresses are the receive addresses of custody's own wallet.
/// @dev The token keeps the Merkle root of each range of addresses. A leaf is `keccak256(index, keccak256(script))`,
/// with an index of four bytes, and a node is the keccak of its two children, the smaller first.
///
/// An assignment gives an address to an account. The assigner signs it, by EIP-712 in the token's own domain, as
/// `Assignment(uint16 range,uint32 index,address account)`. It is packed as: the range (2 bytes), the index (4), the
/// account (20), r, s and v (65), and the leaf's siblings (32 each).
interface IWalletToken {
    /// @notice Some receive addresses of one wallet.
    /// @param custodyScript The wallet's first change address, which never mints.
    /// @param descriptor The wallet's, from which anyone can work out the root. It is not checked.
    /// @param startHeight Only payments in later Bitcoin blocks mint. It is raised to the relay's tip.
    struct Range {
        bytes32 root;
        uint32 firstIndex;
        uint32 size;
        uint32 startHeight;
        bytes custodyScript;
        string descriptor;
    }

    /// @notice What is fixed at deployment, beside `IPeggedToken.Terms`.
    /// @param guardian May pause minting, and propose another assigner or range. Zero is nobody.
    /// @param depositFee What each deposited output leaves in custody unminted.
    /// @param keeperFee What goes from each deposit to whoever mints it, unless that is its recipient.
    /// @param mintLimit The most that is minted in any 24 hours. Zero is no limit.
    /// @param maxTipAge The most seconds that the relay's tip may be old for a mint. Zero is any age.
    /// @param minStanding The Ethereum blocks for which the confirmations of a mint or a burn must have stood.
    struct WalletTerms {
        address guardian;
        uint64 depositFee;
        uint64 keeperFee;
        uint64 mintLimit;
        uint32 maxTipAge;
        uint32 minStanding;
    }

    /// @notice An output that pays a deposit address.
    /// @param assignment May be empty once the address is recorded, and is then ignored.
    struct Deposit {
        uint32 index;
        bytes assignment;
    }

    /// @notice `record` has made an address an account's, for good. `mintDeposits` records without this event,
    /// since `Deposited` names the output and its account.
    event Recorded(bytes32 indexed scriptHash, address indexed account);
    /// @notice An output at a deposit address was minted, in full or in part, for the first time.
    event Deposited(bytes32 indexed txid, address indexed recipient, uint32 index, uint64 value);
    /// @notice The limit holds back `delayed` of a deposit. Prove it again later.
    event MintDelayed(bytes32 indexed txid, address indexed recipient, uint256 delayed);
    /// @notice Part of a deposit went from its recipient to whoever minted it.
    event KeeperPaid(bytes32 indexed txid, address indexed keeper, uint256 fee);

    /// @notice Custody's own address never mints. Pay a deposit address.
    error NoMarkerDeposits();
    /// @notice Name 1 to 32 outputs that the transaction has, in ascending order.
    error BadDeposits();
    /// @notice The script is not recorded, and no assignment came with it.
    error NotRecorded();
    /// @notice The script already is this account's.
    error AlreadyRecorded(address account);
    /// @notice The script is not the one that the range has at this index.
    error NotInRange();
    /// @notice The token's assigner did not sign the assignment.
    error NotAssigned();
    /// @notice The address mints only payments above `startHeight`, and up to `endHeight`.
    error OutsideHeights(uint32 startHeight, uint32 endHeight);
    /// @notice The address is of earlier keys, and mints nothing since `closedAt`. Custody can return what is left.
    error RangeClosed(uint256 closedAt);
    /// @notice The output pays no more than the deposit fee.
    error BelowDepositFee(uint32 index, uint256 value, uint256 fee);
    /// @notice The limit lets nothing of these deposits be minted for about `wait` seconds.
    error MintLimitReached(uint256 wait);
    /// @notice The guardian has paused minting.
    error MintPaused(uint256 until);
    /// @notice Only the token's `WalletKeys` may do this.
    error NotKeys();

    /// @notice Binds an address to its account, so that no assigner can ever give it to another. Anyone may call it.
    function record(bytes calldata script, bytes calldata assignment) external;

    /// @notice Mints outputs that pay deposit addresses, and records those that are new. Anyone may call it.
    /// It skips those that are minted or that the limit delays, and reverts if that is all of them.
    /// @return requestId Zero if the tokens have been minted, or else the relay's request that will mint them.
    function mintDeposits(bytes calldata rawTx, bytes calldata proof, Deposit[] calldata deposits)
        external
        payable
        returns (uint64 requestId);

    /// @notice Whose address the script with this keccak hash is, or zero if it is not recorded.
    function accountOf(bytes32 scriptHash) external view returns (address);

    /// @notice Whether any of an output has been minted, and if so how much of it the limit still holds back.
    function depositState(bytes32 txid, uint32 index, address recipient)
        external
        view
        returns (bool started, uint256 delayed);

    /// @notice What the limit lets be minted now and, if that is nothing, the seconds until it is more.
    function mintAllowance() external view returns (uint256 allowance, uint256 wait);

    /// @notice The number of `Deposited` events, by which a client can tell that it has missed none.
    function depositCount() external view returns (uint32);

    /// @notice What can change.
    /// @return assigner Who signs assignments.
    /// @return pausedUntil The time until which nothing mints.
    /// @return lineHeight Until `lineUntil`, deposits in later Bitcoin blocks wait for those that the limit held back.
    function controls()
        external
        view
        returns (address assigner, uint32 pausedUntil, uint32 lineHeight, uint32 lineUntil);

    /// @notice The terms, the token's `WalletKeys`, and the block of the deployment.
    function walletTerms() external view returns (WalletTerms memory fixedTerms, address keys, uint64 deployBlock);
}
