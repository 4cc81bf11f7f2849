// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HeaderConsumer} from "../consumers/HeaderConsumer.sol";
import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {TxProof} from "../libraries/TxProof.sol";
import {BatchMint} from "./BatchMint.sol";
import {DepositAccounts} from "./DepositAccounts.sol";
import {IPeggedToken} from "./IPeggedToken.sol";
import {PegTx} from "./PegTx.sol";
import {StandardScript} from "./StandardScript.sol";

/// @notice Bitcoin held by a custodian, as an ERC-20. It has no owner and no other way to mint or burn.
/// It is unaudited, and the custodian is trusted not to spend the bitcoin on anything but payouts.
/// @dev The invariant: the supply is the proven deposits less the redemptions with a proven payout.
/// A request changes no state here, and every path ends in `_onHeader`, which alone guards against replay.
contract PeggedToken is BatchMint, DepositAccounts, HeaderConsumer {
    using PegTx for PegTx.Payout;

    /// @dev A `Redemption` in three slots. `clock` is the time of the request and, once expired, of the refund.
    struct Escrow {
        address holder;
        uint64 amount;
        uint32 payByHeight;
        bytes32 program;
        bytes16 seal;
        uint64 minimum;
        uint40 clock;
        bool expired;
        StandardScript.Kind kind;
        Status status;
    }

    /// @dev Sized for Amsterdam, where a mint creates up to two slots at 110,020 gas each.
    uint32 private constant MINT_CALLBACK_GAS = 270_000;
    uint32 private constant BURN_CALLBACK_GAS = 60_000;
    uint32 private constant BURN_CALLBACK_GAS_EACH = 25_000;
    /// @dev About a year.
    uint32 private constant MAX_PAYOUT_BLOCKS = 52_560;
    /// @dev Undoing a false claim takes an optimistic relay's watcher less than so many challenge windows.
    uint256 private constant WINDOWS_TO_RECOVER = 6;
    /// @dev A callback's context is a txid and an order. A mint's order is the amount (78 bits from bit 160) and
    /// the recipient. A burn's is this flag, the first id (from bit 128) and the bitmap of those that are paid.
    uint256 internal constant BURN_ORDER = 1 << 255;

    bytes32 private immutable CUSTODY_HASH;
    uint32 internal immutable CONFIRMATIONS;
    uint32 private immutable PAYOUT_BLOCKS;
    uint32 private immutable REFUND_DELAY;
    uint32 private immutable START_HEIGHT;
    /// @dev The seconds that the relay may need to undo a false height. Zero unless it is optimistic.
    uint256 private immutable RECOVERY;

    /// @inheritdoc IPeggedToken
    uint32 public redemptionCount;
    mapping(uint256 id => Escrow escrow) private _escrows;
    bytes private _custodyScript;

    constructor(string memory tokenName, string memory tokenSymbol, Terms memory fixedTerms)
        DepositAccounts(tokenName, tokenSymbol)
        HeaderConsumer(IBitcoinRelay(fixedTerms.relay))
    {
        StandardScript.split(fixedTerms.custodyScript);
        _custodyScript = fixedTerms.custodyScript;
        CUSTODY_HASH = keccak256(fixedTerms.custodyScript);
        CONFIRMATIONS = fixedTerms.confirmations;
        PAYOUT_BLOCKS = fixedTerms.payoutBlocks;
        REFUND_DELAY = fixedTerms.refundDelay;
        START_HEIGHT = RELAY.tipHeight();
        (bool optimistic, bytes memory window) =
            fixedTerms.relay.staticcall(abi.encodeWithSignature("CHALLENGE_WINDOW()"));
        RECOVERY = optimistic ? WINDOWS_TO_RECOVER * abi.decode(window, (uint256)) : 0;
        if (CONFIRMATIONS == 0 || REFUND_DELAY == 0 || PAYOUT_BLOCKS == 0 || PAYOUT_BLOCKS > MAX_PAYOUT_BLOCKS) {
            revert BadTerms();
        }
    }

    /// @inheritdoc IPeggedToken
    function mint(bytes calldata rawTx, bytes calldata proof) external payable virtual returns (uint64 requestId) {
        (address recipient, uint256 amount) = PegTx.readDeposit(rawTx, CUSTODY_HASH, _depositFee());
        return _prove(rawTx, proof, MINT_CALLBACK_GAS, abi.encode(0, (amount << 160) | uint160(recipient)));
    }

    /// @inheritdoc IPeggedToken
    function redeem(uint64 amount, uint64 maxFee, bytes calldata script) external returns (uint32 id) {
        (StandardScript.Kind kind, bytes32 program) = StandardScript.split(script);
        if (keccak256(script) == CUSTODY_HASH) revert RedeemsToCustody();
        uint64 minimum = amount > maxFee ? amount - maxFee : 0;
        if (minimum < StandardScript.dustLimit(kind)) revert BelowDust(minimum, StandardScript.dustLimit(kind));
        _move(msg.sender, address(this), amount);

        id = ++redemptionCount;
        // The parent block's hash keeps an earlier payment from naming this redemption, and the terms
        // keep a payout from settling another one that gets this id after an Ethereum reorg.
        bytes32 seal = keccak256(abi.encode(blockhash(block.number - 1), id, msg.sender, amount, minimum, script));
        _escrows[id] = Escrow({
            holder: msg.sender,
            amount: amount,
            payByHeight: RELAY.tipHeight() + PAYOUT_BLOCKS,
            program: program,
            seal: bytes16(seal),
            minimum: minimum,
            clock: uint40(block.timestamp),
            expired: false,
            kind: kind,
            status: Status.Open
        });
        emit RedemptionRequested(id, msg.sender, amount);
    }

    /// @inheritdoc IPeggedToken
    function burn(bytes calldata rawTx, bytes calldata proof) external payable returns (uint64 requestId) {
        PegTx.Payout memory payout = PegTx.readPayout(rawTx);
        (uint256 paid, uint32 count) = _match(payout, _sealedClaims(payout));
        bytes memory context = abi.encode(0, BURN_ORDER | (uint256(payout.firstId) << 128) | paid);
        return _prove(rawTx, proof, BURN_CALLBACK_GAS + count * BURN_CALLBACK_GAS_EACH, context);
    }

    /// @inheritdoc IPeggedToken
    /// @dev The delay starts only now, so a relay that stalls and then catches up takes none of it.
    /// An optimistic relay's height can be false at no cost if nobody watches. There the delay also waits for the
    /// time that Bitcoin takes to mine the blocks, and for the relay's recovery.
    function expire(uint32 id) external {
        Escrow storage escrow = _overdue(id);
        if (escrow.expired) revert AlreadyExpired(escrow.clock);
        uint256 start = block.timestamp;
        if (RECOVERY != 0) {
            uint256 mined = escrow.clock + (uint256(PAYOUT_BLOCKS) + CONFIRMATIONS) * 10 minutes;
            start = (mined > start ? mined : start) + RECOVERY;
        }
        (escrow.clock, escrow.expired) = (uint40(start + REFUND_DELAY), true);
        emit Expired(id, escrow.clock);
    }

    /// @inheritdoc IPeggedToken
    function refund(uint32 id) external {
        Escrow storage escrow = _overdue(id);
        if (msg.sender != escrow.holder) revert NotHolder(msg.sender);
        if (!escrow.expired) revert NotExpired(id);
        if (block.timestamp < escrow.clock) revert TooEarlyToRefund(escrow.clock);
        escrow.status = Status.Refunded;
        emit Refunded(id);
        _transfer(address(this), msg.sender, escrow.amount);
    }

    /// @inheritdoc IPeggedToken
    function redemptions(uint32 first, uint32 count) external view returns (Redemption[] memory page) {
        if (first == 0) revert UnknownRedemption(0);
        uint256 available = first > redemptionCount ? 0 : redemptionCount - first + 1;
        page = new Redemption[](count < available ? count : available);
        for (uint256 i; i < page.length; ++i) {
            Escrow storage escrow = _escrows[first + i];
            page[i] = Redemption({
                holder: escrow.holder,
                amount: escrow.amount,
                minimum: escrow.minimum,
                payByHeight: escrow.payByHeight,
                refundAt: escrow.expired ? escrow.clock : 0,
                status: escrow.status,
                seal: escrow.seal,
                script: StandardScript.join(escrow.kind, escrow.program)
            });
        }
    }

    /// @inheritdoc IPeggedToken
    function terms() external view returns (Terms memory fixedTerms, uint32 startHeight) {
        return (Terms(address(RELAY), _custodyScript, CONFIRMATIONS, PAYOUT_BLOCKS, REFUND_DELAY), START_HEIGHT);
    }

    /// @inheritdoc IPeggedToken
    function revision() external pure returns (uint256) {
        return 3;
    }

    /// @notice Has `_onHeader` called once the transaction is confirmed. Its txid becomes the context's first word.
    function _prove(bytes calldata rawTx, bytes calldata proof, uint32 callbackGas, bytes memory context)
        internal
        returns (uint64)
    {
        (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof) = TxProof.open(rawTx, proof);
        assembly ("memory-safe") {
            mstore(add(context, 32), txid)
        }
        // Nobody should pay for a request that cannot succeed.
        if (headerProof.length == 0 && _word(context, 1) < BURN_ORDER) _checkUnminted(context);
        return _readHeader(height, CONFIRMATIONS, header, headerProof, callbackGas, context);
    }

    /// @notice Carries out an order whose block the relay has confirmed.
    function _onHeader(uint32, bytes calldata, bytes memory context) internal virtual override {
        uint256 order = _word(context, 1);
        if (order < BURN_ORDER) _mintProven(context);
        else _burnPaid(bytes32(_word(context, 0)), uint32(order >> 128), uint128(order));
    }

    /// @notice Mints a proven deposit, once.
    function _mintProven(bytes memory context) internal virtual {
        _checkUnminted(context);
        bytes32 txid = bytes32(_word(context, 0));
        uint256 order = _word(context, 1);
        address recipient = address(uint160(order));
        _record(txid, recipient);
        _mint(recipient, order >> 160);
        emit Minted(txid, recipient, order >> 160);
    }

    /// @notice Reverts if nothing is left to mint of what a context orders.
    function _checkUnminted(bytes memory context) internal view virtual {
        if (_isRecorded(bytes32(_word(context, 0)), address(uint160(_word(context, 1))))) revert AlreadyMinted();
    }

    /// @notice What each output to custody leaves there unminted.
    function _depositFee() internal view virtual returns (uint256) {
        return 0;
    }

    /// @notice A word of a context that this contract wrote.
    function _word(bytes memory context, uint256 index) internal pure returns (uint256 word) {
        assembly ("memory-safe") {
            word := mload(add(add(context, 32), shl(5, index)))
        }
    }

    /// @notice Burns those redemptions of a proven payout that have not closed while its request waited.
    function _burnPaid(bytes32 txid, uint256 firstId, uint256 paid) private {
        uint256 total;
        uint256 closedId;
        for (uint256 id = firstId; paid != 0; (++id, paid >>= 1)) {
            if (paid & 1 == 0) continue;
            Escrow storage escrow = _escrows[id];
            if (escrow.status != Status.Open) {
                closedId = id;
                continue;
            }
            escrow.status = Status.Burned;
            total += escrow.amount;
            emit Burned(uint32(id), txid, escrow.amount);
        }
        if (total == 0) _checkOpen(uint32(closedId));
        _burn(address(this), total);
    }

    /// @notice The redemptions that a payout names, the largest minimum first and else in order of id. Each is
    /// its minimum (from bit 8) and the complement of its bit in the marker.
    /// Reverts unless the payout was made for the very redemptions that have those ids.
    function _sealedClaims(PegTx.Payout memory payout) private view returns (uint256[] memory claims) {
        uint256 count;
        bytes memory seals;
        // There are at most 128 claims, and ids have 32 bits.
        unchecked {
            for (uint256 rest = payout.named; rest != 0; rest &= rest - 1) {
                ++count;
            }
            claims = new uint256[](count);
            for (uint256 bit; payout.named >> bit != 0; ++bit) {
                if ((payout.named >> bit) & 1 == 0) continue;
                Escrow storage escrow = _escrows[payout.firstId + bit];
                if (escrow.status == Status.Unknown) revert UnknownRedemption(payout.firstId + bit);
                _insert(claims, seals.length >> 4, (uint256(escrow.minimum) << 8) | (255 - bit));
                seals = bytes.concat(seals, escrow.seal);
            }
        }
        if (bytes16(keccak256(seals)) != payout.seals) revert SealMismatch();
    }

    /// @notice The bitmap and number of the claims that are open and paid in full. Reverts if none is.
    /// @dev The largest go first, so that a small one whose own output is short cannot take theirs.
    /// Closed redemptions take their outputs too. The assignment then depends on nothing that changes,
    /// so proving a payout again cannot give a used output to another redemption.
    function _match(PegTx.Payout memory payout, uint256[] memory claims)
        private
        view
        returns (uint256 paid, uint32 count)
    {
        uint256 unpaidId;
        uint256 id;
        unchecked {
            for (uint256 i; i < claims.length; ++i) {
                uint256 bit = uint8(~claims[i]);
                id = payout.firstId + bit;
                Escrow storage escrow = _escrows[id];
                (bool found,) = payout.take(_outputKey(escrow, escrow.minimum));
                if (escrow.status != Status.Open) continue;
                if (found) (paid, count) = (paid | (1 << bit), count + 1);
                else unpaidId = id;
            }
        }
        if (count != 0) return (paid, count);
        if (unpaidId == 0) _checkOpen(uint32(id));
        Escrow storage unpaid = _escrows[unpaidId];
        (bool short, uint64 value) = payout.take(_outputKey(unpaid, 0));
        if (short) revert ShortPayout(uint32(unpaidId), value, unpaid.minimum);
        revert MissingPayout(uint32(unpaidId));
    }

    /// @notice An open redemption for which the relay could by now prove any payout made in time.
    function _overdue(uint32 id) private view returns (Escrow storage escrow) {
        _checkOpen(id);
        escrow = _escrows[id];
        uint256 tipHeight = RELAY.tipHeight();
        uint256 wantHeight = uint256(escrow.payByHeight) + CONFIRMATIONS - 1;
        if (tipHeight < wantHeight) revert PayoutWindowOpen(tipHeight, wantHeight);
    }

    /// @notice Reverts unless the redemption is open.
    function _checkOpen(uint32 id) private view {
        Status status = _escrows[id].status;
        if (status == Status.Unknown) revert UnknownRedemption(id);
        if (status == Status.Burned) revert AlreadyBurned(id);
        if (status == Status.Refunded) revert AlreadyRefunded(id);
    }

    /// @notice The key of an output that pays `value` to the redemption's script.
    function _outputKey(Escrow storage escrow, uint64 value) private view returns (uint256) {
        return PegTx.outputKey(keccak256(StandardScript.join(escrow.kind, escrow.program)), value);
    }

    /// @notice Adds `value` to the first `filled` words of `sorted`, which descend, and which has room for it.
    function _insert(uint256[] memory sorted, uint256 filled, uint256 value) private pure {
        assembly ("memory-safe") {
            let last := add(sorted, shl(5, filled))
            for {} and(gt(last, sorted), lt(mload(last), value)) { last := sub(last, 32) } {
                mstore(add(last, 32), mload(last))
            }
            mstore(add(last, 32), value)
        }
    }
}
