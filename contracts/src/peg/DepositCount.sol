// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IWalletToken} from "./IWalletToken.sol";

/// @notice The count of deposits, in a base of its own so that it shares the slot of the supply and the limit.
abstract contract DepositCount is IWalletToken {
    /// @inheritdoc IWalletToken
    uint32 public depositCount;
}
