// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "@grubrelay/contracts/src/interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "@grubrelay/contracts/src/libraries/BitcoinTx.sol";

/// @notice Another project's contract, which knows the relay only through the npm package.
contract Outside {
    IBitcoinRelay private immutable RELAY;

    constructor(IBitcoinRelay relay) {
        RELAY = relay;
    }

    /// @notice What the first output of a buried transaction paid.
    function paid(bytes calldata rawTx, bytes calldata proof) external view returns (uint256 sats) {
        RELAY.verifyTx(rawTx, proof, 6);
        (sats,) = BitcoinTx.output(rawTx, 0);
    }
}
