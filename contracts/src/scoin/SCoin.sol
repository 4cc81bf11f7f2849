// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {FeedConsumer} from "../consumers/FeedConsumer.sol";
import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";

/// @notice A dollar stablecoin backed by Ether, priced by the key-value feed.
/// @dev Whoever issues coins locks more Ether than they are worth in a vault of their own. Any holder can
/// redeem a coin from any vault for a dollar's worth of Ether, or for the coin's share of that vault if
/// that is less. So no vault ever owes more than it holds. There is no liquidation and no administrator.
/// Coins are alike, so whoever issued beside a vault that is under water could be left with its coins.
/// Issuing therefore stops while the price is below `floorPrice`.
///
/// The price is a 32-byte record: dollars per Ether with 18 decimals in the low 128 bits and, above
/// them, the Unix time at which it was observed, or zero to go by the time of the feed's digest.
contract SCoin is ERC20, FeedConsumer {
    using SafeCast for uint256;

    /// @notice What an order asks for.
    enum Side {
        None,
        Issue,
        Redeem
    }

    /// @notice How an order gets its price.
    /// @param proof A carried proof, or empty to try the replica and then make a request.
    /// @param fee The part of the Ether sent that is for a provider. It is returned if none is needed.
    /// @param callbackGas The gas that settling the order gets if a provider delivers.
    struct PriceRead {
        bytes proof;
        uint256 fee;
        uint32 callbackGas;
    }

    /// @notice The Ether that an account has locked, and the coins that it backs.
    struct Vault {
        uint128 collateral;
        uint128 debt;
    }

    /// @notice An account's order that waits for a price. `amount` is the Ether or the coins held for it.
    /// @dev `sequence` counts the account's requests, so that a late answer cannot settle a newer order.
    /// It also keeps the slot filled, which makes the next order cheaper.
    struct Waiting {
        Side side;
        uint128 amount;
        uint64 requestId;
        uint56 sequence;
    }

    /// @dev Travels with the request, so that little of it is stored.
    struct Order {
        Side side;
        address account;
        address vault;
        uint256 amount;
        uint256 minimum;
        uint56 sequence;
    }

    uint256 private constant ONE = 1e18;
    uint256 private constant PERCENT = 100;
    uint256 private constant MAX_COLLATERAL_PERCENT = 1000;

    /// @notice The worth of the Ether locked for each coin issued, in percent of a dollar.
    uint256 public immutable COLLATERAL_PERCENT;
    /// @notice The age in seconds beyond which a price is refused.
    uint256 public immutable MAX_PRICE_AGE;
    bytes32 private immutable PRICE_KEY;
    uint256 private immutable PRICE_KEY_LENGTH;

    /// @notice A price at which every vault covers its debt. It falls when no vault has any, or by `lowerFloor`.
    /// @dev Never zero, so that no order pays for a new slot here.
    uint192 public floorPrice = 1;
    uint64 private _indebtedVaults;

    /// @notice Each account's vault.
    mapping(address account => Vault) public vaults;
    /// @notice Each account's waiting order; its side is `None` if there is none.
    mapping(address account => Waiting) public waiting;

    /// @notice Coins were issued against Ether locked in the account's vault.
    event Issued(address indexed account, uint256 collateral, uint256 coins, uint256 price);
    /// @notice Coins were redeemed for Ether from a vault.
    event Redeemed(address indexed account, address indexed vault, uint256 coins, uint256 paid, uint256 price);
    /// @notice An account burnt coins against its own vault and took back their collateral.
    event Repaid(address indexed account, uint256 coins, uint256 released);
    /// @notice An order waits for the answer to a request.
    event Ordered(address indexed account, uint64 indexed requestId, Side side, uint256 amount);
    /// @notice A waiting order was withdrawn.
    event Refunded(address indexed account, Side side, uint256 amount);

    /// @notice The price's key has 1 to 32 bytes, the collateral is 101 to 1,000 percent and the age is not zero.
    error BadTerms();
    /// @notice The order is for nothing, or too small to yield anything.
    error NothingToTrade();
    /// @notice The Ether sent does not match the fee.
    error WrongFee(uint256 sent, uint256 fee);
    /// @notice The feed has no price, or not one in the expected form.
    error NoPrice();
    /// @notice The price is older than `MAX_PRICE_AGE`.
    error StalePrice(uint256 age, uint256 limit);
    /// @notice The order would yield less than its minimum.
    error Slippage(uint256 yields, uint256 minimum);
    /// @notice The vault backs fewer coins than that.
    error ExceedsDebt(uint256 coins, uint256 debt);
    /// @notice At this price a vault may be under water, and a new issuer would inherit its bad debt.
    error BelowFloorPrice(uint256 price, uint256 floor);
    /// @notice The list lacks a vault that has debt, or is not in ascending order.
    error NotEveryVault(uint256 indebted);
    /// @notice The account already has an order waiting: wait for it, refund it or carry a proof.
    error OrderWaiting(uint64 requestId);
    /// @notice The order has been settled or refunded.
    error NoOrder();
    /// @notice The recipient is the zero address or this contract, or refused the Ether.
    error NotPaid(address recipient);

    constructor(IKeyValueFeed feed, bytes memory key, uint256 collateralPercent, uint256 maxPriceAge)
        ERC20("SCoin", "SCOIN")
        FeedConsumer(feed)
    {
        if (key.length == 0 || key.length > 32 || maxPriceAge == 0) revert BadTerms();
        if (collateralPercent <= PERCENT || collateralPercent > MAX_COLLATERAL_PERCENT) revert BadTerms();
        (PRICE_KEY, PRICE_KEY_LENGTH) = (bytes32(key), key.length);
        (COLLATERAL_PERCENT, MAX_PRICE_AGE) = (collateralPercent, maxPriceAge);
    }

    /// @notice Locks the Ether sent, less the fee, in the caller's vault and issues coins against it.
    /// @param minCoins The fewest coins that the caller accepts.
    function issue(uint256 minCoins, PriceRead calldata read) external payable {
        if (msg.value < read.fee) revert WrongFee(msg.value, read.fee);
        _order(Side.Issue, msg.sender, msg.value - read.fee, minCoins, read);
    }

    /// @notice Burns the caller's coins for Ether from `vault`. The Ether sent is the fee.
    /// @param minEther The least that the caller accepts.
    function redeem(address vault, uint256 coins, uint256 minEther, PriceRead calldata read) external payable {
        if (msg.value != read.fee) revert WrongFee(msg.value, read.fee);
        _burn(msg.sender, coins);
        _order(Side.Redeem, vault, coins, minEther, read);
    }

    /// @notice Burns the caller's coins against their own vault and releases those coins' whole share of
    /// it. It needs no price. If others have redeemed all the debt, repaying nothing releases what is left.
    function repay(uint256 coins, address recipient) external {
        Vault memory vault = vaults[msg.sender];
        uint256 released = _share(vault, coins);
        if (released == 0 && coins == 0) revert NothingToTrade();
        _burn(msg.sender, coins);
        _reduce(msg.sender, vault, released, coins);
        emit Repaid(msg.sender, coins, released);
        _pay(recipient, released);
    }

    /// @notice Withdraws the caller's waiting order and returns its Ether or coins to `recipient`, whether
    /// no answer came or the answer could not settle it. An unearned fee is reclaimed from the feed.
    function refund(address recipient) external {
        Waiting storage order = waiting[msg.sender];
        (Side side, uint256 amount) = (order.side, order.amount);
        if (side == Side.None) revert NoOrder();
        (order.side, order.amount) = (Side.None, 0);
        emit Refunded(msg.sender, side, amount);
        if (side == Side.Issue) _pay(recipient, amount);
        else _mint(recipient, amount);
    }

    /// @notice Lowers `floorPrice` to the highest price at which a vault now breaks even. Anyone may call it.
    /// @param accounts The owner of every vault that has debt, and any others, in ascending order. About 5,000 fit
    /// in a transaction.
    function lowerFloor(address[] calldata accounts) external {
        uint256 floor = 1;
        uint256 indebted;
        for (uint256 i; i < accounts.length; ++i) {
            if (i != 0 && accounts[i] <= accounts[i - 1]) revert NotEveryVault(_indebtedVaults);
            Vault memory vault = vaults[accounts[i]];
            if (vault.debt == 0) continue;
            ++indebted;
            floor = Math.max(floor, _breakEven(vault));
        }
        if (indebted != _indebtedVaults) revert NotEveryVault(_indebtedVaults);
        floorPrice = floor.toUint192();
    }

    /// @notice The key of Ether's price in the feed.
    function priceKey() public view returns (bytes memory key) {
        key = abi.encodePacked(PRICE_KEY);
        uint256 length = PRICE_KEY_LENGTH;
        assembly ("memory-safe") {
            mstore(key, length)
        }
    }

    /// @notice Settles an order at the price that the feed gave.
    /// @dev Reverting in a delivery leaves the order waiting, for `refund`.
    function _onRecord(bytes memory, bytes memory value, uint256 asOf, bytes memory context) internal override {
        Order memory order = abi.decode(context, (Order));
        if (msg.sender == address(FEED)) {
            Waiting storage held = waiting[order.account];
            if (held.side == Side.None || held.sequence != order.sequence) revert NoOrder();
            (held.side, held.amount) = (Side.None, 0);
        }
        uint256 price = _price(value, asOf);
        if (order.side == Side.Issue) _issue(order, price);
        else _redeem(order, price);
    }

    /// @notice Refuses coins for this contract, which could never send them on.
    function _update(address from, address to, uint256 value) internal override {
        if (to == address(this)) revert ERC20InvalidReceiver(to);
        super._update(from, to, value);
    }

    /// @notice Settles an order now if the price is at hand, and otherwise leaves it waiting.
    function _order(Side side, address vault, uint256 amount, uint256 minimum, PriceRead calldata read) private {
        if (amount == 0) revert NothingToTrade();
        Waiting memory held = waiting[msg.sender];
        Order memory order = Order(side, msg.sender, vault, amount.toUint128(), minimum, held.sequence + 1);
        uint64 requestId = _gGet(priceKey(), read.proof, read.fee, read.callbackGas, abi.encode(order));
        if (requestId == 0) return;
        if (held.side != Side.None) revert OrderWaiting(held.requestId);
        waiting[msg.sender] = Waiting(side, uint128(amount), requestId, order.sequence);
        emit Ordered(msg.sender, requestId, side, amount);
    }

    /// @notice Mints against Ether that the contract already holds.
    function _issue(Order memory order, uint256 price) private {
        uint256 coins = Math.mulDiv(order.amount * PERCENT, price, ONE * COLLATERAL_PERCENT);
        _checkYield(coins, order.minimum);
        Vault memory vault = vaults[order.vault];
        if (price < floorPrice) revert BelowFloorPrice(price, floorPrice);
        if (vault.debt == 0) ++_indebtedVaults;
        vault = Vault(vault.collateral + uint128(order.amount), vault.debt + coins.toUint128());
        vaults[order.vault] = vault;
        // Only an issue can raise a vault's debt for each Ether.
        uint256 breakEven = _breakEven(vault);
        if (breakEven > floorPrice) floorPrice = breakEven.toUint192();
        _mint(order.account, coins);
        emit Issued(order.account, order.amount, coins, price);
    }

    /// @notice Pays for coins that are already burnt.
    function _redeem(Order memory order, uint256 price) private {
        Vault memory vault = vaults[order.vault];
        uint256 paid = Math.min((order.amount * ONE) / price, _share(vault, order.amount));
        // A debt too small to pay a wei can still be cleared, or it would hold up the floor for ever.
        if (order.amount != vault.debt || order.minimum != 0) _checkYield(paid, order.minimum);
        _reduce(order.vault, vault, paid, order.amount);
        emit Redeemed(order.account, order.vault, order.amount, paid, price);
        _pay(order.account, paid);
    }

    /// @notice Takes Ether and debt, which `_share` has bounded, out of a vault.
    function _reduce(address account, Vault memory vault, uint256 collateral, uint256 coins) private {
        vaults[account] = Vault(vault.collateral - uint128(collateral), vault.debt - uint128(coins));
        if (coins == 0 || coins != vault.debt) return;
        if (--_indebtedVaults == 0) floorPrice = 1;
    }

    /// @notice Sends Ether. Every caller has finished with the contract's state.
    function _pay(address recipient, uint256 amount) private {
        if (recipient == address(0)) revert NotPaid(recipient);
        (bool paid,) = recipient.call{value: amount}("");
        if (!paid) revert NotPaid(recipient);
    }

    /// @notice The price in a record, if it is recent enough.
    function _price(bytes memory value, uint256 asOf) private view returns (uint256 price) {
        uint256 word = uint256(bytes32(value));
        price = uint128(word);
        uint256 observed = word >> 128;
        // Text, such as a price written in decimal, has no room for these zeros.
        if (value.length != 32 || price == 0 || observed > type(uint64).max) revert NoPrice();
        uint256 age = block.timestamp - (observed == 0 ? asOf : Math.min(observed, asOf));
        if (age > MAX_PRICE_AGE) revert StalePrice(age, MAX_PRICE_AGE);
    }

    /// @notice The least price at which a vault with debt covers it.
    function _breakEven(Vault memory vault) private pure returns (uint256) {
        return Math.ceilDiv(vault.debt * ONE, vault.collateral);
    }

    /// @notice The part of a vault's collateral that backs `coins`.
    function _share(Vault memory vault, uint256 coins) private pure returns (uint256) {
        if (coins > vault.debt) revert ExceedsDebt(coins, vault.debt);
        return coins == vault.debt ? vault.collateral : (vault.collateral * coins) / vault.debt;
    }

    /// @notice Refuses a trade that yields nothing, or less than was asked.
    function _checkYield(uint256 yields, uint256 minimum) private pure {
        if (yields < minimum) revert Slippage(yields, minimum);
        if (yields == 0) revert NothingToTrade();
    }
}
