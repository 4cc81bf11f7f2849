// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {DepositAccounts} from "./DepositAccounts.sol";
import {DepositScripts} from "./DepositScripts.sol";
import {IDepositAddresses} from "./IDepositAddresses.sol";
import {MintLimit} from "./MintLimit.sol";
import {PeggedToken} from "./PeggedToken.sol";
import {PegTx} from "./PegTx.sol";

/// @notice A `PeggedToken` with deposit addresses, a deposit fee and a limit on minting. It is unaudited.
/// @dev A marker counts only outputs to the custody script, which has one key fewer than any deposit
/// address, so no output can mint both ways. Each part of a delayed deposit takes a new proof, so a forged
/// branch wins nothing more once the relay has left it.
/// The order of the bases puts the supply, the allowance and the count of deposits in one slot.
contract DepositAddressToken is DepositAccounts, MintLimit, DepositScripts, PeggedToken {
    uint256 private constant MAX_DEPOSITS = 32;
    /// @dev Sized for Amsterdam: each deposit creates a slot, and one of them may create another for its delay.
    uint32 private constant OUTPUTS_CALLBACK_GAS = 140_000;
    uint32 private constant OUTPUTS_CALLBACK_GAS_EACH = 140_000;
    uint32 private constant MARKER_INDEX = type(uint32).max;
    /// @dev A context may have several mint orders. That of an output has this flag, and its index from bit 238.
    uint256 private constant OUTPUT_ORDER = 1 << 254;
    uint256 private constant AMOUNT_MASK = (1 << 78) - 1;

    uint8 private immutable THRESHOLD;
    uint64 private immutable DEPOSIT_FEE;
    uint64 private immutable DEPLOY_BLOCK;

    /// @dev What is still to mint of a recorded deposit.
    mapping(bytes32 key => uint256 amount) private _delayed;
    bytes private _keys;
    bytes private _descriptor;

    constructor(string memory tokenName, string memory tokenSymbol, Terms memory pegTerms, DepositTerms memory added)
        MintLimit(added.mintLimit)
        DepositScripts(added.threshold, added.keys, pegTerms.custodyScript)
        PeggedToken(tokenName, tokenSymbol, pegTerms)
    {
        THRESHOLD = added.threshold;
        DEPOSIT_FEE = added.depositFee;
        DEPLOY_BLOCK = uint64(block.number);
        _keys = added.keys;
        _descriptor = bytes(added.descriptor);
    }

    /// @inheritdoc IDepositAddresses
    function mintOutputs(bytes calldata rawTx, bytes calldata proof, Deposit[] calldata deposits)
        external
        payable
        returns (uint64 requestId)
    {
        bytes memory context = _orders(rawTx, deposits);
        uint32 callbackGas = OUTPUTS_CALLBACK_GAS + uint32(deposits.length) * OUTPUTS_CALLBACK_GAS_EACH;
        return _prove(rawTx, proof, callbackGas, context);
    }

    /// @inheritdoc IDepositAddresses
    function depositState(bytes32 txid, uint32 index, address recipient)
        external
        view
        returns (bool started, uint256 delayed)
    {
        bytes32 key = _key(txid, index);
        started = _isRecorded(key, recipient);
        if (started) delayed = _delayed[key];
    }

    /// @inheritdoc IDepositAddresses
    function mintAllowance() external view returns (uint256 allowance, uint256 wait) {
        return _allowance();
    }

    /// @inheritdoc IDepositAddresses
    function depositTerms() external view returns (DepositTerms memory fixedTerms, uint64 deployBlock) {
        return (DepositTerms(THRESHOLD, _keys, string(_descriptor), DEPOSIT_FEE, MINT_LIMIT), DEPLOY_BLOCK);
    }

    /// @inheritdoc DepositAccounts
    function isMinted(bytes32 txid, address recipient) public view override returns (bool) {
        return _isDone(txid, recipient);
    }

    /// @notice Mints what the limit allows of each proven deposit, and reverts if that is nothing.
    function _mintProven(bytes memory context) internal override {
        bool progressed;
        bool waiting;
        for (uint256 i = 1; i < context.length >> 5; ++i) {
            (uint256 owed, uint256 part) = _mintPart(bytes32(_word(context, 0)), _word(context, i));
            if (part != 0) progressed = true;
            else if (owed != 0) waiting = true;
        }
        if (progressed) return;
        if (!waiting) revert AlreadyMinted();
        (, uint256 wait) = _allowance();
        revert MintLimitReached(wait);
    }

    /// @notice Reverts if nothing is left to mint of what a context orders.
    function _checkUnminted(bytes memory context) internal view override {
        for (uint256 i = 1; i < context.length >> 5; ++i) {
            uint256 order = _word(context, i);
            if (!_isDone(_key(bytes32(_word(context, 0)), _indexOf(order)), address(uint160(order)))) return;
        }
        revert AlreadyMinted();
    }

    /// @notice What each output to custody leaves there unminted.
    function _depositFee() internal view override returns (uint256) {
        return DEPOSIT_FEE;
    }

    /// @notice Whether a function is one of the token's ways to mint.
    function _isMint(bytes4 selector) internal pure override returns (bool) {
        return selector == IDepositAddresses.mintOutputs.selector || super._isMint(selector);
    }

    /// @notice Mints `part` of what is still `owed` for one proven deposit.
    function _mintPart(bytes32 txid, uint256 order) private returns (uint256 owed, uint256 part) {
        address recipient = address(uint160(order));
        bytes32 key = _key(txid, _indexOf(order));
        bool started = _isRecorded(key, recipient);
        owed = started ? _delayed[key] : (order >> 160) & AMOUNT_MASK;
        part = owed == 0 ? 0 : _takeAllowance(owed);
        if (part == 0) return (owed, 0);
        // A part is at most what is owed, an output's value has 64 bits, and each count costs a transaction.
        unchecked {
            if (!started) {
                _record(key, recipient);
                if (order >= OUTPUT_ORDER) {
                    ++depositCount;
                    emit Deposited(txid, recipient, _indexOf(order), uint64(owed + DEPOSIT_FEE));
                }
            }
            if (started || part != owed) _delayed[key] = owed - part;
            _mint(recipient, part);
            emit Minted(txid, recipient, part);
            if (part != owed) emit MintDelayed(txid, recipient, owed - part);
        }
    }

    /// @notice A context with an order for each deposit. Reverts unless each pays its recipient's address.
    function _orders(bytes calldata rawTx, Deposit[] calldata deposits) private view returns (bytes memory context) {
        if (deposits.length == 0 || deposits.length > MAX_DEPOSITS) revert BadDeposits();
        context = new bytes(32);
        (uint256 count, uint256 position) = PegTx.outputs(rawTx);
        uint256 index;
        for (uint256 i; i < deposits.length; ++i) {
            Deposit calldata deposit = deposits[i];
            uint256 order = deposit.index;
            if (order < index || order >= count) revert BadDeposits();
            for (; index < order; ++index) {
                (,, position) = BitcoinTx.outputAt(rawTx, position);
            }
            (order, position) = _orderAt(rawTx, position, deposit);
            context = bytes.concat(context, bytes32(order));
            ++index;
        }
    }

    /// @notice The order for the output at `position`, and the position of the next.
    function _orderAt(bytes calldata rawTx, uint256 position, Deposit calldata deposit)
        private
        view
        returns (uint256 order, uint256 next)
    {
        uint256 value;
        bytes calldata script;
        (value, script, next) = BitcoinTx.outputAt(rawTx, position);
        PegTx.checkRecipient(deposit.recipient);
        _checkScript(deposit, script);
        if (value <= DEPOSIT_FEE) revert BelowDepositFee(deposit.index, value, DEPOSIT_FEE);
        // A transaction within the size limit has fewer than 2^14 outputs.
        order = OUTPUT_ORDER | (uint256(deposit.index) << 238);
        order |= ((value - DEPOSIT_FEE) << 160) | uint160(deposit.recipient);
    }

    /// @notice Whether a deposit has been minted in full.
    function _isDone(bytes32 key, address recipient) private view returns (bool) {
        return _isRecorded(key, recipient) && _delayed[key] == 0;
    }

    /// @notice The output that an order is for.
    function _indexOf(uint256 order) private pure returns (uint32) {
        return order < OUTPUT_ORDER ? MARKER_INDEX : uint16(order >> 238);
    }

    /// @notice What a deposit is recorded under: the txid for a marker's, and else a hash of the outpoint.
    function _key(bytes32 txid, uint32 index) private pure returns (bytes32 key) {
        if (index == MARKER_INDEX) return txid;
        assembly ("memory-safe") {
            mstore(0, txid)
            mstore(32, and(index, 0xffffffff))
            key := keccak256(0, 64)
        }
    }
}
