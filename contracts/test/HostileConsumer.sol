// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAnswerReceiver} from "../src/interfaces/IAnswerReceiver.sol";
import {IBitcoinRelay} from "../src/interfaces/IBitcoinRelay.sol";

/// @notice A consumer whose callback does what the first byte of its request's context says.
contract HostileConsumer is IAnswerReceiver {
    enum Trick {
        Fail,
        BurnGas,
        ReturnBomb,
        CallRelay,
        NeedGas
    }

    IBitcoinRelay private immutable RELAY;
    bytes private _reentry;

    /// @notice The callback ran to its end with this much gas at its start.
    event Answered(uint64 id, uint256 gasGiven);

    /// @notice The callback fails on purpose.
    error Refused();

    constructor(IBitcoinRelay relay) {
        RELAY = relay;
    }

    /// @notice Requests a header. This contract is the payer, and it refuses Ether.
    function ask(uint32 height, Trick trick, uint32 callbackGas) external payable {
        RELAY.requestHeader{value: msg.value}(height, 1, false, callbackGas, address(this), abi.encodePacked(trick));
    }

    /// @notice Sets the call that `CallRelay` makes.
    function arm(bytes calldata reentry) external {
        _reentry = reentry;
    }

    /// @inheritdoc IAnswerReceiver
    function onAnswer(uint64 id, bytes calldata, bytes calldata, bytes calldata context) external {
        uint256 gasGiven = gasleft();
        Trick trick = Trick(uint8(context[0]));
        if (trick == Trick.Fail) revert Refused();
        assembly ("memory-safe") {
            switch trick
            case 1 { invalid() }
            case 2 { revert(0, 150000) }
        }
        if (trick == Trick.CallRelay) {
            // solhint-disable-next-line avoid-low-level-calls
            (bool accepted,) = address(RELAY).call(_reentry);
            if (!accepted) revert Refused();
        }
        emit Answered(id, gasGiven);
    }
}
