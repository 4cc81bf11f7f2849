// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What a pegged token adds so that any wallet can pay into it: a Bitcoin address for each
/// recipient, a fee that pays for spending each deposit, and a limit on minting.
/// @dev A recipient's address is `wsh(multi(m, K1, ..., Kn, X))`. The K are custody's keys. X is 0x02 and an
/// x coordinate by Shallue and van de Woestijne's map, so nobody knows its private key. Modulo secp256k1's
/// prime p, let s be the square of `keccak256(abi.encode(chainId, token, recipient))`, and c be
/// `(-3)^((p + 1) / 4)`. Then x is the first of these that is on the curve, as one always is:
///
///     x1 = (c - 1) / 2 - c s / (s + 8)      x2 = -1 - x1      x3 = 1 - (s + 8)^2 / (3 s)
interface IDepositAddresses {
    /// @notice What is fixed at deployment, beside `IPeggedToken.Terms`.
    /// @param threshold How many of the keys must sign. It is zero, with no keys, if there are no deposit addresses.
    /// @param keys Up to 15 compressed keys of 33 bytes, in the order of the custody script.
    /// @param descriptor Custody's descriptor, which tells wallets where each key comes from. It is not checked.
    /// @param depositFee What each deposited output leaves in custody unminted.
    /// @param mintLimit The most that is minted in any 24 hours. Zero is no limit.
    struct DepositTerms {
        uint8 threshold;
        bytes keys;
        string descriptor;
        uint64 depositFee;
        uint64 mintLimit;
    }

    /// @notice An output that pays the deposit address of `recipient`.
    /// @param hints `1 / (3 s (s + 8))`, and `(x^3 + 7)^((p + 1) / 4)` for x1 and x2. Checking each takes a sixth
    /// of the gas that working it out would.
    struct Deposit {
        uint32 index;
        address recipient;
        uint256[3] hints;
    }

    /// @notice An output at a deposit address was minted, in full or in part, for the first time.
    /// Custody learns of its coins from this.
    event Deposited(bytes32 indexed txid, address indexed recipient, uint32 index, uint64 value);
    /// @notice The limit holds back `delayed` of a deposit. Prove it again later.
    event MintDelayed(bytes32 indexed txid, address indexed recipient, uint256 delayed);

    /// @notice The keys and the threshold do not make the custody script.
    error BadKeys();
    /// @notice Custody is a plain address, so deposits need a marker.
    error NoDepositAddresses();
    /// @notice Name 1 to 32 outputs that the transaction has, in ascending order.
    error BadDeposits();
    /// @notice The hints are not those of this recipient.
    error BadHints();
    /// @notice The output does not pay this recipient's deposit address.
    error NotDepositAddress(uint32 index);
    /// @notice The output pays no more than the deposit fee.
    error BelowDepositFee(uint32 index, uint256 value, uint256 fee);
    /// @notice The limit lets nothing be minted for `wait` seconds.
    error MintLimitReached(uint256 wait);

    /// @notice Mints outputs that pay deposit addresses, whatever else their transaction does. Anyone may call it.
    /// It skips those that are minted or that the limit delays, and reverts if that is all of them.
    /// A request meets the limit only when it is delivered, and its fee is spent even if nothing mints then.
    /// @return requestId Zero if the tokens have been minted, or else the relay's request that will mint them.
    function mintOutputs(bytes calldata rawTx, bytes calldata proof, Deposit[] calldata deposits)
        external
        payable
        returns (uint64 requestId);

    /// @notice Whether any of a deposit has been minted, and if so how much of it the limit still holds back.
    /// @param index The output, or 2^32 - 1 for the deposit that the transaction's marker makes.
    function depositState(bytes32 txid, uint32 index, address recipient)
        external
        view
        returns (bool started, uint256 delayed);

    /// @notice What the limit lets be minted now and, if that is nothing, the seconds until it is more.
    function mintAllowance() external view returns (uint256 allowance, uint256 wait);

    /// @notice The number of `Deposited` events, by which a client can tell that it has missed none.
    function depositCount() external view returns (uint32);

    /// @notice The terms, and the block of the deployment, from which a search of logs can start.
    function depositTerms() external view returns (DepositTerms memory fixedTerms, uint64 deployBlock);
}
