// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentRecorder} from "@grubrelay/contracts/src/examples/PaymentRecorder.sol";
import {PaymentVerifier} from "@grubrelay/contracts/src/examples/PaymentVerifier.sol";
import {IBitcoinRelay} from "@grubrelay/contracts/src/interfaces/IBitcoinRelay.sol";
import {Freshness, IFreshRelay} from "@grubrelay/contracts/src/interfaces/IFreshRelay.sol";
import {TxProof} from "@grubrelay/contracts/src/libraries/TxProof.sol";
import {Regtest} from "@grubrelay/contracts/src/testing/Regtest.sol";
import {RegtestTx} from "@grubrelay/contracts/src/testing/RegtestTx.sol";

/// @dev The cheat codes that these tests use. A project with forge-std has them as `vm`.
interface Vm {
    struct Log {
        bytes32[] topics;
        bytes data;
        address emitter;
    }

    function recordLogs() external;
    function getRecordedLogs() external returns (Log[] memory);
    function roll(uint256 number) external;
}

contract OutsideTest {
    Vm private constant VM = Vm(address(uint160(uint256(keccak256("hevm cheat code")))));
    bytes private constant SCRIPT = hex"0014751e76e8199196d454941c45d1b3a323f1433bd6";

    Regtest private bitcoin;

    function setUp() public {
        bitcoin = new Regtest();
    }

    function testAConsumerRecordsAPayment() public {
        PaymentVerifier consumer = new PaymentVerifier(bitcoin.RELAY());
        bytes memory rawTx = RegtestTx.pay(1, SCRIPT, 50_000);
        consumer.record(rawTx, bitcoin.mine(rawTx, 6));
        require(consumer.paid(sha256(bytes.concat(sha256(rawTx)))) == 50_000, "the payment is not recorded");
    }

    function testADeliveryCallsTheConsumerBack() public {
        PaymentRecorder consumer = new PaymentRecorder(bitcoin.RELAY());
        bytes memory rawTx = RegtestTx.pay(1, SCRIPT, 50_000);
        bytes32 txid = sha256(bytes.concat(sha256(rawTx)));
        bitcoin.mine(rawTx, 6);
        VM.recordLogs();
        consumer.recordTo{value: 1 gwei}(keccak256(SCRIPT), rawTx, bitcoin.bareProof(rawTx));
        require(consumer.paidTo(txid, keccak256(SCRIPT)) == 0, "the payment is recorded before its delivery");
        bitcoin.deliver(abi.decode(VM.getRecordedLogs()[0].data, (bytes)), rawTx);
        require(consumer.paidTo(txid, keccak256(SCRIPT)) == 50_000, "the payment is not recorded");
    }

    function testABranchMustHaveStood() public {
        bytes memory rawTx = RegtestTx.pay(1, SCRIPT, 1);
        bytes memory proof = bitcoin.mine(rawTx, 6);
        IFreshRelay relay = IFreshRelay(address(bitcoin.RELAY()));
        Freshness memory demand = Freshness({maxTipAge: 3 hours, minStanding: 25});
        try relay.verifyTxFresh(rawTx, proof, 6, demand) {
            revert("a new branch was accepted");
        } catch (bytes memory raised) {
            require(bytes4(raised) == IFreshRelay.NotSettled.selector, "it was refused for another reason");
        }
        VM.roll(block.number + 25);
        relay.verifyTxFresh(rawTx, proof, 6, demand);
    }

    function testAPaymentWaitsForItsConfirmations() public {
        bytes memory rawTx = RegtestTx.pay(1, SCRIPT, 1);
        refuses(rawTx, bitcoin.mine(rawTx, 5), IBitcoinRelay.TooFewConfirmations.selector);
        bitcoin.mineEmpty(1);
        bitcoin.RELAY().verifyTx(rawTx, bitcoin.proof(rawTx), 6);
    }

    function testAnotherTransactionIsRefused() public {
        refuses(RegtestTx.pay(1, SCRIPT, 2), bitcoin.mine(RegtestTx.pay(1, SCRIPT, 1), 6), TxProof.NotInBlock.selector);
    }

    function testEveryBlockStaysProvableAsTheChainGrows() public {
        for (uint256 mined = 1; mined <= 20; ++mined) {
            bitcoin.mine(RegtestTx.pay(mined, SCRIPT, 1), 1);
            for (uint256 coin = 1; coin <= mined; ++coin) {
                bytes memory rawTx = RegtestTx.pay(coin, SCRIPT, 1);
                bitcoin.RELAY().verifyTx(rawTx, bitcoin.proof(rawTx), 1);
            }
        }
    }

    function refuses(bytes memory rawTx, bytes memory proof, bytes4 reason) private view {
        try bitcoin.RELAY().verifyTx(rawTx, proof, 6) {
            revert("the proof was accepted");
        } catch (bytes memory raised) {
            require(bytes4(raised) == reason, "the proof was refused for another reason");
        }
    }
}
