// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPeggedToken} from "./IPeggedToken.sol";

/// @notice Mints several Bitcoin transactions in one Ethereum transaction.
/// @dev Each call runs as if the sender had made it alone and with no Ether, so a batch gives no new power.
abstract contract BatchMint is IPeggedToken {
    /// @inheritdoc IPeggedToken
    /// @dev A call that fails without a reason has run out of gas. Skipping it would let an estimate starve the batch.
    function mintBatch(bytes[] calldata calls) external {
        bool any;
        for (uint256 i; i < calls.length; ++i) {
            bytes calldata call = calls[i];
            if (!_isMint(bytes4(call))) revert BadBatch();
            // solhint-disable-next-line avoid-low-level-calls
            (bool done, bytes memory refusal) = address(this).delegatecall(call);
            any = any || done;
            if (refusal.length == 0 || (!any && i == calls.length - 1)) {
                assembly ("memory-safe") {
                    revert(add(refusal, 32), mload(refusal))
                }
            }
        }
    }

    /// @notice Whether a function is one of the token's ways to mint. Each of them must return a value.
    function _isMint(bytes4 selector) internal pure virtual returns (bool) {
        return selector == IPeggedToken.mint.selector;
    }
}
