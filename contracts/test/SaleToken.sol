// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {HeaderConsumer} from "../src/consumers/HeaderConsumer.sol";
import {IBitcoinRelay} from "../src/interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../src/libraries/BitcoinTx.sol";
import {TxProof} from "../src/libraries/TxProof.sol";

/// @notice Sells one token for each satoshi. A purchase pays the seller, and its OP_RETURN names the buyer.
contract SaleToken is ERC20, HeaderConsumer {
    uint32 private constant CONFIRMATIONS = 6;
    uint32 private constant CALLBACK_GAS = 380_000;

    bytes32 private immutable SELLER_SCRIPT_HASH;
    mapping(bytes32 txid => bool claimed) private _claimed;

    error NotAPurchase();
    error AlreadyClaimed();

    constructor(IBitcoinRelay relay, bytes memory sellerScript) ERC20("Sale", "SALE") HeaderConsumer(relay) {
        SELLER_SCRIPT_HASH = keccak256(sellerScript);
    }

    /// @notice The OP_RETURN data that binds a payment to this chain, this token and a buyer.
    function marker(address buyer) public view returns (bytes memory) {
        return abi.encodePacked(uint64(block.chainid), address(this), buyer);
    }

    /// @notice Mints for a payment. Nothing is proven until `_onHeader` runs, so this only reads.
    function claim(address buyer, bytes calldata rawTx, bytes calldata proof) external payable {
        uint256 sats = BitcoinTx.paidTo(rawTx, SELLER_SCRIPT_HASH);
        if (sats == 0 || keccak256(BitcoinTx.opReturnData(rawTx)) != keccak256(marker(buyer))) revert NotAPurchase();
        _prove(rawTx, proof, abi.encode(buyer, sats));
    }

    /// @notice Runs once the relay has confirmed the block, by whichever path.
    function _onHeader(uint32, bytes calldata, bytes memory context) internal override {
        (bytes32 txid, address buyer, uint256 sats) = abi.decode(context, (bytes32, address, uint256));
        if (_claimed[txid]) revert AlreadyClaimed();
        _claimed[txid] = true;
        _mint(buyer, sats * 1 ether);
    }

    /// @notice A function of its own, since the compiler's default pipeline allows only 16 variables in one.
    function _prove(bytes calldata rawTx, bytes calldata proof, bytes memory context) private {
        (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof) = TxProof.open(rawTx, proof);
        context = bytes.concat(txid, context);
        _readHeader(height, CONFIRMATIONS, header, headerProof, CALLBACK_GAS, context);
    }
}
