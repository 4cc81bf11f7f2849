// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The heights at which BIP 34, 66 and 65 retired the block versions below 2, 3 and 4.
library Versions {
    /// @dev The genesis hashes, in internal byte order.
    bytes32 private constant MAINNET = 0x6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d6190000000000;
    bytes32 private constant TESTNET3 = 0x43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea330900000000;

    /// @notice The first heights that refuse version 1 or less, version 2 and version 3: 32 bits each, from the
    /// lowest. Every network that is younger than those rules has had them from the start.
    function retirements(bytes32 genesis) internal pure returns (uint256) {
        if (genesis == MAINNET) return 227_931 | (363_725 << 32) | (388_381 << 64);
        if (genesis == TESTNET3) return 21_111 | (330_776 << 32) | (581_885 << 64);
        return 0;
    }
}
