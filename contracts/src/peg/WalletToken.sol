// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Freshness, IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {DepositAccounts} from "./DepositAccounts.sol";
import {DepositCount} from "./DepositCount.sol";
import {IWalletToken} from "./IWalletToken.sol";
import {MintLimit} from "./MintLimit.sol";
import {PeggedToken} from "./PeggedToken.sol";
import {PegTx} from "./PegTx.sol";
import {WalletKeys} from "./WalletKeys.sol";

/// @notice A `PeggedToken` whose deposit addresses are those of custody's own wallet. It is unaudited.
/// @dev What a mint reads is kept here, and what the guardian does is in `WalletKeys`. Nothing there can
/// reach a transfer, a redemption, a burn or a refund.
///
/// When a mint uses up the limit, a line forms: only deposits that the relay has by then may mint, until
/// some allowance has gone unused for `LINE_PATIENCE`. So newer bitcoin cannot keep an older deposit waiting.
/// No deposit holds a place, so a forged branch leaves nothing behind that blocks others.
contract WalletToken is DepositAccounts, MintLimit, DepositCount, PeggedToken {
    struct Binding {
        address account;
        uint16 range;
    }

    /// @dev One slot. `rotated` means that the first range has an end.
    struct Controls {
        address assigner;
        uint32 pausedUntil;
        uint32 lineUntil;
        uint24 lineHeight;
        bool rotated;
    }

    bytes32 private constant ASSIGNMENT = keccak256("Assignment(uint16 range,uint32 index,address account)");
    uint256 private constant SIBLINGS_START = 91;
    uint256 private constant MAX_DEPOSITS = 32;
    uint256 private constant LINE_PATIENCE = 2 hours;
    /// @dev Sized for Amsterdam. A deposit creates a slot; so may its delay, and the keeper's balance.
    uint32 private constant CALLBACK_GAS = 320_000;
    uint32 private constant CALLBACK_GAS_EACH = 150_000;

    WalletKeys private immutable KEYS;
    address private immutable GUARDIAN;
    bytes32 private immutable FIRST_ROOT;
    uint32 private immutable FIRST_START;
    uint64 private immutable DEPOSIT_FEE;
    uint64 private immutable KEEPER_FEE;
    uint32 private immutable MAX_TIP_AGE;
    uint32 private immutable MIN_STANDING;
    uint64 private immutable DEPLOY_BLOCK;

    Controls private _controls;
    mapping(bytes32 scriptHash => Binding binding) private _bindings;
    /// @dev What is still to mint of a recorded deposit.
    mapping(bytes32 key => uint256 amount) private _delayed;

    constructor(
        string memory tokenName,
        string memory tokenSymbol,
        Terms memory pegTerms,
        WalletTerms memory added,
        Range memory first,
        address assigner
    ) MintLimit(added.mintLimit) PeggedToken(tokenName, tokenSymbol, pegTerms) {
        if (assigner == address(0) || keccak256(first.custodyScript) != keccak256(pegTerms.custodyScript)) {
            revert BadTerms();
        }
        // A relay of the first release cannot answer a demand, and then nothing would ever mint.
        if (added.maxTipAge != 0 || added.minStanding != 0) IFreshRelay(pegTerms.relay).tipAge();
        KEYS = new WalletKeys(pegTerms, added.guardian, first);
        (FIRST_ROOT, FIRST_START,) = KEYS.heights(0);
        GUARDIAN = added.guardian;
        DEPOSIT_FEE = added.depositFee;
        KEEPER_FEE = added.keeperFee;
        MAX_TIP_AGE = added.maxTipAge;
        MIN_STANDING = added.minStanding;
        DEPLOY_BLOCK = uint64(block.number);
        _controls.assigner = assigner;
    }

    /// @notice Always reverts: custody's own address is on the wallet's change branch.
    function mint(bytes calldata, bytes calldata) external payable override returns (uint64) {
        revert NoMarkerDeposits();
    }

    /// @inheritdoc IWalletToken
    function record(bytes calldata script, bytes calldata assignment) external {
        bytes32 scriptHash = keccak256(script);
        address account = _bindings[scriptHash].account;
        if (account != address(0)) revert AlreadyRecorded(account);
        _bind(scriptHash, assignment);
        emit Recorded(scriptHash, _bindings[scriptHash].account);
    }

    /// @inheritdoc IWalletToken
    /// @dev The context is the txid; the lowest range that is paid (from bit 160) and the caller; and for each deposit
    /// its output (from bit 224), its amount (from bit 160) and its recipient. The height is the one that the relay is
    /// then asked to confirm.
    function mintDeposits(bytes calldata rawTx, bytes calldata proof, Deposit[] calldata deposits)
        external
        payable
        returns (uint64 requestId)
    {
        if (deposits.length == 0 || deposits.length > MAX_DEPOSITS) revert BadDeposits();
        bytes memory context = _orders(rawTx, uint32(bytes4(proof)), deposits);
        unchecked {
            return _prove(rawTx, proof, CALLBACK_GAS + uint32(deposits.length) * CALLBACK_GAS_EACH, context);
        }
    }

    /// @notice Takes what `WalletKeys` has decided.
    function govern(address assigner, uint32 pausedUntil, bool rotated) external {
        if (msg.sender != address(KEYS)) revert NotKeys();
        (_controls.assigner, _controls.pausedUntil, _controls.rotated) = (assigner, pausedUntil, rotated);
    }

    /// @inheritdoc IWalletToken
    function accountOf(bytes32 scriptHash) external view returns (address) {
        return _bindings[scriptHash].account;
    }

    /// @notice The range of a recorded script.
    function rangeOf(bytes32 scriptHash) external view returns (uint16) {
        return _bindings[scriptHash].range;
    }

    /// @inheritdoc IWalletToken
    function depositState(bytes32 txid, uint32 index, address recipient)
        external
        view
        returns (bool started, uint256 delayed)
    {
        (, started, delayed) = _stateOf(txid, (uint256(index) << 224) | uint160(recipient));
    }

    /// @inheritdoc IWalletToken
    function mintAllowance() external view returns (uint256 allowance, uint256 wait) {
        return _allowance();
    }

    /// @inheritdoc IWalletToken
    function controls()
        external
        view
        returns (address assigner, uint32 pausedUntil, uint32 lineHeight, uint32 lineUntil)
    {
        return (_controls.assigner, _controls.pausedUntil, _controls.lineHeight, _controls.lineUntil);
    }

    /// @inheritdoc IWalletToken
    function walletTerms() external view returns (WalletTerms memory fixedTerms, address keys, uint64 deployBlock) {
        fixedTerms = WalletTerms(GUARDIAN, DEPOSIT_FEE, KEEPER_FEE, MINT_LIMIT, MAX_TIP_AGE, MIN_STANDING);
        return (fixedTerms, address(KEYS), DEPLOY_BLOCK);
    }

    /// @notice Makes the token's demands of the relay, and of a mint that it is its turn.
    /// @dev A burn takes a tip of any age, since a stalled relay does not stop the refund that it races.
    function _onHeader(uint32 height, bytes calldata header, bytes memory context) internal override {
        bool mints = _word(context, 1) < BURN_ORDER;
        if (MAX_TIP_AGE != 0 || MIN_STANDING != 0) {
            uint32 age = mints && MAX_TIP_AGE != 0 ? MAX_TIP_AGE : type(uint32).max;
            IFreshRelay(address(RELAY)).requireFresh(height, CONFIRMATIONS, Freshness(age, MIN_STANDING));
        }
        if (mints) {
            // A request can be delivered at any time, even if it was made before its range had an end.
            if (_controls.rotated) _checkMints(uint16(_word(context, 1) >> 160), height);
            if (block.timestamp < _controls.pausedUntil) revert MintPaused(_controls.pausedUntil);
            uint256 until = _controls.lineUntil;
            unchecked {
                if (block.timestamp < until && height > _controls.lineHeight) {
                    revert MintLimitReached(until - block.timestamp);
                }
            }
        }
        super._onHeader(height, header, context);
    }

    /// @notice Mints what the limit allows of each proven deposit, and reverts if that is nothing.
    function _mintProven(bytes memory context) internal override {
        bool progressed;
        for (uint256 i = 2; i < context.length >> 5; ++i) {
            if (_mintPart(bytes32(_word(context, 0)), address(uint160(_word(context, 1))), _word(context, i))) {
                progressed = true;
            }
        }
        (uint256 allowance, uint256 wait) = _allowance();
        if (!progressed) {
            _checkUnminted(context);
            revert MintLimitReached(wait);
        }
        if (allowance != 0) return;
        if (block.timestamp >= _controls.lineUntil) {
            uint32 tip = RELAY.tipHeight();
            _controls.lineHeight = tip > type(uint24).max ? type(uint24).max : uint24(tip);
        }
        unchecked {
            _controls.lineUntil = uint32(block.timestamp + wait + LINE_PATIENCE);
        }
    }

    /// @notice Reverts if nothing is left to mint of what a context orders.
    function _checkUnminted(bytes memory context) internal view override {
        for (uint256 i = 2; i < context.length >> 5; ++i) {
            (, bool started, uint256 delayed) = _stateOf(bytes32(_word(context, 0)), _word(context, i));
            if (!started || delayed != 0) return;
        }
        revert AlreadyMinted();
    }

    /// @notice Whether a function is one of the token's ways to mint.
    function _isMint(bytes4 selector) internal pure override returns (bool) {
        return selector == IWalletToken.mintDeposits.selector;
    }

    /// @notice Mints what the limit allows of one proven deposit, and tells whether that is anything.
    function _mintPart(bytes32 txid, address caller, uint256 order) private returns (bool) {
        address recipient = address(uint160(order));
        (bytes32 key, bool started, uint256 owed) = _stateOf(txid, order);
        if (!started) owed = uint64(order >> 160);
        uint256 part = owed == 0 ? 0 : _takeAllowance(owed);
        if (part == 0) return false;
        // A part is at most what is owed, an output's value has 64 bits, and each count costs a transaction.
        unchecked {
            if (!started) {
                _record(key, recipient);
                ++depositCount;
                emit Deposited(txid, recipient, uint32(order >> 224), uint64(owed + DEPOSIT_FEE));
            }
            if (started || part != owed) _delayed[key] = owed - part;
            _move(address(0), recipient, part);
            emit Minted(txid, recipient, part);
            if (part != owed) emit MintDelayed(txid, recipient, owed - part);
        }
        if (KEEPER_FEE != 0 && !started && caller != recipient) {
            uint256 fee = part < KEEPER_FEE ? part : KEEPER_FEE;
            _move(recipient, caller, fee);
            emit KeeperPaid(txid, caller, fee);
        }
        return true;
    }

    /// @notice A context with an order for each deposit of a transaction in the block at `height`.
    function _orders(bytes calldata rawTx, uint32 height, Deposit[] calldata deposits)
        private
        returns (bytes memory context)
    {
        (uint256 count, uint256 position) = PegTx.outputs(rawTx);
        uint256 lowest = type(uint16).max;
        // There are at most 32 deposits, and an index is below the count of outputs.
        unchecked {
            context = new bytes((deposits.length + 2) << 5);
            uint256 index;
            for (uint256 next; next < deposits.length; ++next) {
                Deposit calldata deposit = deposits[next];
                uint256 wanted = deposit.index;
                if (wanted < index || wanted >= count) revert BadDeposits();
                uint256 value;
                bytes calldata script = rawTx;
                for (; index <= wanted; ++index) {
                    (value, script, position) = BitcoinTx.outputAt(rawTx, position);
                }
                if (value <= DEPOSIT_FEE) revert BelowDepositFee(uint32(wanted), value, DEPOSIT_FEE);
                value = (wanted << 224) | ((value - DEPOSIT_FEE) << 160);
                (address account, uint16 range) = _recipient(keccak256(script), deposit);
                _checkMints(range, height);
                if (range < lowest) lowest = range;
                _setWord(context, next + 2, value | uint160(account));
            }
        }
        _setWord(context, 1, (lowest << 160) | uint160(msg.sender));
    }

    /// @notice Who gets a payment to a script, and the script's range. It records the script if that is new.
    function _recipient(bytes32 scriptHash, Deposit calldata deposit) private returns (address, uint16) {
        Binding storage binding = _bindings[scriptHash];
        if (binding.account == address(0)) _bind(scriptHash, deposit.assignment);
        return (binding.account, binding.range);
    }

    /// @notice Records a script that is not yet recorded.
    function _bind(bytes32 scriptHash, bytes calldata assignment) private {
        if (assignment.length < SIBLINGS_START) revert NotRecorded();
        uint256 fields = uint256(_at(assignment, 0));
        (uint16 range, uint32 index) = (uint16(fields >> 240), uint32(fields >> 208));
        address account = address(uint160(fields >> 48));
        PegTx.checkRecipient(account);

        bytes32 node;
        assembly ("memory-safe") {
            mstore(0, index)
            mstore(32, scriptHash)
            node := keccak256(28, 36)
            let last := sub(add(assignment.offset, assignment.length), 31)
            for { let at := add(assignment.offset, SIBLINGS_START) } lt(at, last) { at := add(at, 32) } {
                let side := shl(5, gt(node, calldataload(at)))
                mstore(side, node)
                mstore(xor(side, 32), calldataload(at))
                node := keccak256(0, 64)
            }
        }
        bytes32 root = FIRST_ROOT;
        if (range != 0) (root,,) = KEYS.heights(range);
        if (node != root) revert NotInRange();

        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(ASSIGNMENT, range, index, account)));
        address signer = ECDSA.recover(digest, uint8(_at(assignment, 90)[0]), _at(assignment, 26), _at(assignment, 58));
        if (signer != _controls.assigner) revert NotAssigned();
        _bindings[scriptHash] = Binding(account, range);
    }

    /// @notice `WalletKeys.checkMints`, without the call for as long as the first range has no end.
    function _checkMints(uint16 range, uint32 height) private view {
        if (range != 0 || _controls.rotated || height <= FIRST_START) KEYS.checkMints(range, height);
    }

    /// @notice What an order's output is recorded under, whether any of it is minted, and what is then left.
    function _stateOf(bytes32 txid, uint256 order) private view returns (bytes32 key, bool started, uint256 delayed) {
        assembly ("memory-safe") {
            mstore(0, txid)
            mstore(32, shr(224, order))
            key := keccak256(0, 64)
        }
        started = _isRecorded(key, address(uint160(order)));
        if (started) delayed = _delayed[key];
    }

    /// @notice Writes a word of a context that has room for it.
    function _setWord(bytes memory context, uint256 index, uint256 word) private pure {
        assembly ("memory-safe") {
            mstore(add(add(context, 32), shl(5, index)), word)
        }
    }

    /// @notice The word that starts at a byte of `data`. The caller checks the bounds of what it uses.
    function _at(bytes calldata data, uint256 start) private pure returns (bytes32 word) {
        assembly ("memory-safe") {
            word := calldataload(add(data.offset, start))
        }
    }
}
