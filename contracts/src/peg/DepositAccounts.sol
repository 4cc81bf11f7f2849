// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";

/// @notice The balances of an ERC-20 of satoshis, and which deposits have been minted.
/// @dev A balance needs a quarter of its slot, and the rest records the account's first deposit. That
/// spares a new holder's mint a new slot: 22,100 gas, or 110,020 under Amsterdam. A txid covers the
/// recipient, so a deposit is only ever looked up under one account.
abstract contract DepositAccounts is ERC20Permit {
    struct Account {
        uint64 balance;
        bytes24 firstDeposit;
    }

    uint64 private _supply;
    mapping(address holder => Account account) private _accounts;
    mapping(bytes32 txid => bool minted) private _laterDeposits;

    /// @notice The deposit has been minted.
    error AlreadyMinted();
    /// @notice The supply would not fit in 64 bits, which hold every bitcoin 8,000 times over.
    error SupplyOverflow();

    constructor(string memory tokenName, string memory tokenSymbol)
        ERC20(tokenName, tokenSymbol)
        ERC20Permit(tokenName)
    {}

    /// @notice Whether a deposit, whose marker names `recipient`, has been minted.
    function isMinted(bytes32 txid, address recipient) public view returns (bool) {
        bytes24 first = _accounts[recipient].firstDeposit;
        return first != 0 && (first == bytes24(txid) || _laterDeposits[txid]);
    }

    /// @inheritdoc ERC20
    function balanceOf(address account) public view override returns (uint256) {
        return _accounts[account].balance;
    }

    /// @inheritdoc ERC20
    function totalSupply() public view override returns (uint256) {
        return _supply;
    }

    /// @notice One unit is one satoshi.
    function decimals() public pure override returns (uint8) {
        return 8;
    }

    /// @notice Mints a deposit, or reverts if it has been minted.
    function _mintOnce(bytes32 txid, address recipient, uint256 amount) internal {
        if (isMinted(txid, recipient)) revert AlreadyMinted();
        Account storage account = _accounts[recipient];
        // A txid that starts with 24 zero bytes would take 2^192 tries to find.
        if (account.firstDeposit == 0) account.firstDeposit = bytes24(txid);
        else _laterDeposits[txid] = true;
        _mint(recipient, amount);
    }

    /// @notice OpenZeppelin's hook for every mint, transfer and burn.
    /// @dev The balances sum to the supply, so a value that passes either check fits wherever it goes.
    function _update(address from, address to, uint256 value) internal override {
        unchecked {
            if (from == address(0)) {
                if (value > type(uint64).max - _supply) revert SupplyOverflow();
                _supply += uint64(value);
            } else {
                uint64 held = _accounts[from].balance;
                if (value > held) revert ERC20InsufficientBalance(from, held, value);
                _accounts[from].balance = held - uint64(value);
            }
            if (to == address(0)) _supply -= uint64(value);
            else _accounts[to].balance += uint64(value);
        }
        emit Transfer(from, to, value);
    }
}
