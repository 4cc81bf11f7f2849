// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IDepositAddresses} from "./IDepositAddresses.sol";

/// @notice Hashes a recipient to a point of secp256k1, by the formula in `IDepositAddresses`.
/// @dev Trying counters until one gives a point would cost each account another amount of gas, with no bound.
library RecipientKey {
    uint256 private constant P = 2 ** 256 - 2 ** 32 - 977;
    /// @dev c, the root of minus three, and (c - 1) / 2.
    uint256 private constant C = 0x0a2d2ba93507f1df233770c2a797962cc61f6d15da14ecd47d8d27ae1cd5f852;
    uint256 private constant CUBE_ROOT = 0x851695d49a83f8ef919bb86153cbcb16630fb68aed0a766a3ec693d68e6afa40;

    /// @notice The x coordinate of the recipient's key. Hints can make it revert, but never give another.
    function x(IDepositAddresses.Deposit calldata deposit) internal view returns (uint256 candidate) {
        uint256 s = uint256(keccak256(abi.encode(block.chainid, address(this), deposit.recipient)));
        s = mulmod(s, s, P);
        uint256 sum = addmod(s, 8, P);
        uint256 inverse = deposit.hints[0];
        uint256 overSum = mulmod(mulmod(s, 3, P), inverse, P);
        if (mulmod(overSum, sum, P) != 1) revert IDepositAddresses.BadHints();
        unchecked {
            candidate = addmod(CUBE_ROOT, mulmod(mulmod(P - C, s, P), overSum, P), P);
            if (_isOnCurve(candidate, deposit.hints[1])) return candidate;
            candidate = P - 1 - candidate;
            if (_isOnCurve(candidate, deposit.hints[2])) return candidate;
            return addmod(1, P - mulmod(mulmod(sum, sum, P), mulmod(sum, inverse, P), P), P);
        }
    }

    /// @notice Whether x^3 + 7 is a square. `root` must be its root or that of its negative.
    /// @dev Minus one is no square and x^3 + 7 is never zero, so exactly one of the two has a root.
    function _isOnCurve(uint256 candidate, uint256 root) private pure returns (bool) {
        uint256 curve = addmod(mulmod(mulmod(candidate, candidate, P), candidate, P), 7, P);
        uint256 square = mulmod(root, root, P);
        if (square == curve) return true;
        if (addmod(square, curve, P) != 0) revert IDepositAddresses.BadHints();
        return false;
    }
}
