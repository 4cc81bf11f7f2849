// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CoinWatch} from "@grubrelay/contracts/src/examples/CoinWatch.sol";
import {Escrow} from "@grubrelay/contracts/src/examples/Escrow.sol";
import {IBitcoinRelay} from "@grubrelay/contracts/src/interfaces/IBitcoinRelay.sol";
import {WitnessProof} from "@grubrelay/contracts/src/libraries/WitnessProof.sol";
import {Regtest} from "@grubrelay/contracts/src/testing/Regtest.sol";
import {Output, RegtestTx} from "@grubrelay/contracts/src/testing/RegtestTx.sol";

/// @dev A project with forge-std has this as `vm`.
interface Clock {
    function warp(uint256 time) external;
}

contract Revealed {
    function secret(IBitcoinRelay relay, bytes calldata rawTx, bytes calldata proof, bytes calldata witnessProof)
        external
        view
        returns (bytes memory)
    {
        (, bytes calldata witness) = WitnessProof.verifyTx(relay, rawTx, proof, witnessProof, 6);
        return WitnessProof.stack(witness, 0)[1];
    }
}

contract FactsTest {
    Clock private constant VM = Clock(address(uint160(uint256(keccak256("hevm cheat code")))));
    bytes private constant SCRIPT = hex"0014751e76e8199196d454941c45d1b3a323f1433bd6";
    address private constant BUYER = address(0xb0b);

    Regtest private bitcoin;
    Escrow private escrow;
    bytes private payment;

    receive() external payable {}

    function setUp() public {
        bitcoin = new Regtest();
        escrow = new Escrow{value: 1 ether}(bitcoin.RELAY(), BUYER, SCRIPT, 50_000, block.timestamp + 6 hours);
        Output[] memory outputs = new Output[](2);
        (outputs[0], outputs[1]) = (Output(50_000, SCRIPT), RegtestTx.data(bytes.concat(escrow.tag())));
        payment = RegtestTx.spend(1, outputs);
    }

    function testAPaymentInTimeReleasesTheEscrow() public {
        escrow.release(payment, bitcoin.mine(payment, 6));
        require(BUYER.balance == 1 ether, "the buyer is not paid");
    }

    function testALatePaymentLeavesItToTheSeller() public {
        VM.warp(escrow.DEADLINE() + 1);
        try escrow.release(payment, bitcoin.mine(payment, 6)) {
            revert("a late payment was accepted");
        } catch (bytes memory raised) {
            require(bytes4(raised) == Escrow.TooLate.selector, "it was refused for another reason");
        }
        escrow.close(1, bitcoin.headerAt(1), bitcoin.headerProof(1));
        VM.warp(escrow.refundableAt());
        escrow.refund();
        require(address(escrow).balance == 0 && BUYER.balance == 0, "the seller is not refunded");
    }

    function testASpendOfAChosenCoinIsReported() public {
        CoinWatch watch = new CoinWatch(bitcoin.RELAY(), "the coin's txid", 2);
        bytes memory rawTx = RegtestTx.spend("the coin's txid", 2, new Output[](1));
        watch.report(rawTx, bitcoin.mine(rawTx, 6));
        require(watch.spentBy() == sha256(bytes.concat(sha256(rawTx))), "the spend is not known");
    }

    function testAWitnessRevealsASecret() public {
        bytes[] memory items = new bytes[](2);
        (items[0], items[1]) = ("a signature", "the secret");
        (bytes memory proof, bytes memory witnessProof) = bitcoin.mineWithWitness(payment, RegtestTx.witness(items), 6);
        bytes memory revealed = new Revealed().secret(bitcoin.RELAY(), payment, proof, witnessProof);
        require(keccak256(revealed) == keccak256("the secret"), "another item was read");
    }
}
