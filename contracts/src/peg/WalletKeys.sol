// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinHash} from "../libraries/BitcoinHash.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {IPeggedToken} from "./IPeggedToken.sol";
import {IWalletToken} from "./IWalletToken.sol";

/// @notice What a `WalletToken` offers to its `WalletKeys`.
interface IGoverned is IWalletToken {
    /// @notice Sets the assigner, the end of a pause, and whether the first range has an end.
    function govern(address assigner, uint32 pausedUntil, bool rotated) external;

    /// @notice The range of a recorded script.
    function rangeOf(bytes32 scriptHash) external view returns (uint16);
}

/// @notice A `WalletToken`'s ranges of addresses, and all that its guardian can do. The token creates it.
/// @dev A root is opaque, so a thief could hide a script of his own in one. A range therefore takes effect only once
/// custody has consented on Bitcoin, and holders have then had time to redeem.
///
/// Whoever has earlier keys can pay their addresses with one coin over and over, and prove those payments later. So
/// their ranges also close, by Ethereum's clock. The relay's tip would not do: it can lag, and it can fall again
/// after custody has returned a payment. No range ends or closes later than one with a higher number.
contract WalletKeys {
    /// @notice A range that has taken effect.
    /// @param endHeight The last Bitcoin block whose payments mint. It is 2^32 - 1 until other keys take over.
    /// @param closesAt The time from which nothing of it mints. It is 2^40 - 1 until other keys take over.
    /// @param activatedIn The Ethereum block in which it took effect.
    /// @param redemptions How many the token had by then. Earlier keys have signed no payout of a later one.
    struct ActiveRange {
        IWalletToken.Range range;
        uint32 endHeight;
        uint40 closesAt;
        uint64 activatedIn;
        uint32 redemptions;
    }

    /// @notice A range that the guardian has proposed.
    /// @param id What custody's consent names. It is zero if there is no proposal.
    /// @param graceBlocks For how many Bitcoin blocks, at most, payments to earlier keys' addresses go on minting.
    /// @param activeAt When it can be activated. It is zero until custody has consented.
    struct Proposal {
        bytes32 id;
        IWalletToken.Range range;
        uint32 graceBlocks;
        uint32 activeAt;
    }

    /// @notice An assigner who can take over from `activeAt` on. Both are zero if there is none.
    struct NextAssigner {
        address account;
        uint32 activeAt;
    }

    uint256 private constant PAUSE = 7 days;
    /// @dev Minting runs for this long between two pauses, and deposits that waited can be proven.
    uint256 private constant PAUSE_GAP = 2 days;
    uint256 private constant ASSIGNER_DELAY = 2 days;
    /// @dev About a day, for payments that are on their way.
    uint32 private constant LEAST_GRACE = 144;
    /// @dev The time to prove the grace's last payment. Any stretch this long has a whole gap between two pauses.
    uint256 private constant TIME_TO_MINT = 14 days;
    /// @dev Whoever builds a payout reads the proposal, which must therefore stay cheap to read.
    uint256 private constant MAX_PROPOSAL_BYTES = 8192;
    uint32 private constant NO_END = type(uint32).max;

    /// @notice The token.
    IGoverned public immutable TOKEN;
    /// @notice Zero if there is none, and then nothing here ever changes.
    address public immutable GUARDIAN;
    /// @notice The seconds from custody's consent to a range's activation: a week, and the time to pay a redemption.
    uint32 public immutable ROTATION_DELAY;
    IBitcoinRelay private immutable RELAY;
    uint32 private immutable CONFIRMATIONS;

    ActiveRange[] private _ranges;
    Proposal private _proposal;
    NextAssigner private _nextAssigner;
    uint32 private _proposals;

    /// @notice Nothing mints until `until`.
    event Paused(uint256 until);
    /// @notice Minting goes on.
    event Resumed();
    /// @notice `account` can become the assigner at `activeAt`.
    event AssignerProposed(address indexed account, uint256 activeAt);
    /// @notice Only assignments that `account` signs can be recorded from now on.
    event AssignerReplaced(address indexed account);
    /// @notice The guardian has proposed a range, in place of any earlier proposal.
    event RangeProposed(bytes32 indexed id);
    /// @notice Custody has consented.
    event Consented(bytes32 indexed id, bytes32 txid, uint256 activeAt);
    /// @notice The range with this number mints.
    event RangeActivated(bytes32 indexed id, uint256 number);
    /// @notice The guardian has withdrawn what it had proposed.
    event Withdrawn();

    /// @notice Only the guardian may do this.
    error NotGuardian(address caller);
    /// @notice The next pause can start at `time`.
    error TooEarlyToPause(uint256 time);
    /// @notice Minting is not paused.
    error NotPaused();
    /// @notice An assigner must not be zero, a range neither empty nor over 8 KiB, and a grace from 144 to 2^24 blocks.
    error BadProposal();
    /// @notice No proposal waits for consent.
    error NothingProposed();
    /// @notice The transaction's only OP_RETURN does not name the proposal.
    error NotConsent();
    /// @notice The transaction's first input is no coin of the present keys.
    error NotCustody();
    /// @notice Nothing has waited out its delay.
    error NothingDue();
    /// @notice The token has no such range.
    error UnknownRange(uint256 number);

    modifier onlyGuardian() {
        if (msg.sender != GUARDIAN) revert NotGuardian(msg.sender);
        _;
    }

    constructor(IPeggedToken.Terms memory terms, address guardian, IWalletToken.Range memory first) {
        TOKEN = IGoverned(msg.sender);
        GUARDIAN = guardian;
        RELAY = IBitcoinRelay(terms.relay);
        CONFIRMATIONS = terms.confirmations;
        ROTATION_DELAY = 7 days + terms.payoutBlocks * 10 minutes;
        _add(first, 0);
    }

    /// @notice Stops minting for a week. The next pause can start two days after this one has ended.
    function pause() external onlyGuardian {
        (address assigner, uint32 pausedUntil,,) = TOKEN.controls();
        if (block.timestamp < pausedUntil + PAUSE_GAP) revert TooEarlyToPause(pausedUntil + PAUSE_GAP);
        _govern(assigner, block.timestamp + PAUSE);
        emit Paused(block.timestamp + PAUSE);
    }

    /// @notice Ends a pause early.
    function resume() external onlyGuardian {
        (address assigner, uint32 pausedUntil,,) = TOKEN.controls();
        if (block.timestamp >= pausedUntil) revert NotPaused();
        _govern(assigner, block.timestamp);
        emit Resumed();
    }

    /// @notice Names the next assigner. Until that one takes over, anyone can record what the present one has signed.
    function proposeAssigner(address account) external onlyGuardian {
        if (account == address(0)) revert BadProposal();
        _nextAssigner = NextAssigner(account, uint32(block.timestamp + ASSIGNER_DELAY));
        emit AssignerProposed(account, block.timestamp + ASSIGNER_DELAY);
    }

    /// @notice Proposes a further range or, if its custody script is another, new keys.
    /// @dev The id covers a count, so that consent to a withdrawn proposal never serves again.
    function proposeRange(IWalletToken.Range memory range, uint32 graceBlocks) external onlyGuardian {
        if (range.size == 0 || graceBlocks < LEAST_GRACE || graceBlocks > 1 << 24) revert BadProposal();
        if (range.startHeight > 1 << 24 || _ranges.length > type(uint16).max) revert BadProposal();
        if (range.custodyScript.length + bytes(range.descriptor).length > MAX_PROPOSAL_BYTES) revert BadProposal();
        bytes32 id = keccak256(abi.encode(++_proposals, range, graceBlocks));
        _proposal = Proposal(id, range, graceBlocks, 0);
        emit RangeProposed(id);
    }

    /// @notice Withdraws the proposed range and the next assigner.
    function withdraw() external onlyGuardian {
        delete _proposal;
        delete _nextAssigner;
        emit Withdrawn();
    }

    /// @notice Proves custody's consent, which starts the delay. Anyone may call it.
    /// @param rawTx Its only OP_RETURN pushes "GRUBK", the chain id (8 bytes), the token and the proposal's id. Its
    /// first input spends a coin of the present keys: at custody's address, or at a recorded deposit address.
    /// @param proof As for `IBitcoinRelay.verifyTx`.
    /// @param parent The transaction that made that coin, without its witness.
    function consent(bytes calldata rawTx, bytes calldata proof, bytes calldata parent) external {
        bytes32 id = _proposal.id;
        if (id == 0 || _proposal.activeAt != 0) revert NothingProposed();
        bytes32 marker = keccak256(abi.encodePacked("GRUBK", uint64(block.chainid), TOKEN, id));
        if (keccak256(BitcoinTx.opReturnData(rawTx)) != marker) revert NotConsent();
        if (!_isPresent(_spentScript(rawTx, parent))) revert NotCustody();
        bytes32 txid = RELAY.verifyTx(rawTx, proof, CONFIRMATIONS);
        _proposal.activeAt = uint32(block.timestamp) + ROTATION_DELAY;
        emit Consented(id, txid, _proposal.activeAt);
    }

    /// @notice Puts into effect the assigner and the range that have waited out their delays. Anyone may call it.
    function activate() external {
        (address assigner, uint32 pausedUntil,,) = TOKEN.controls();
        bool assignerDue = _isDue(_nextAssigner.activeAt);
        bool rangeDue = _isDue(_proposal.activeAt);
        if (!assignerDue && !rangeDue) revert NothingDue();
        if (assignerDue) {
            assigner = _nextAssigner.account;
            delete _nextAssigner;
            emit AssignerReplaced(assigner);
        }
        if (rangeDue) _activateRange();
        _govern(assigner, pausedUntil);
    }

    /// @notice A range's root, and the heights between which its payments mint: above the start, and up to the end.
    function heights(uint16 number) external view returns (bytes32 root, uint32 startHeight, uint32 endHeight) {
        ActiveRange storage active = _active(number);
        return (active.range.root, active.range.startHeight, active.endHeight);
    }

    /// @notice Reverts unless a payment to a range, in the block at `height`, may mint now.
    function checkMints(uint16 number, uint32 height) external view {
        ActiveRange storage active = _active(number);
        (uint32 start, uint32 end) = (active.range.startHeight, active.endHeight);
        if (height <= start || height > end) revert IWalletToken.OutsideHeights(start, end);
        if (block.timestamp >= active.closesAt) revert IWalletToken.RangeClosed(active.closesAt);
    }

    /// @notice The ranges in order of their numbers, and what is coming. The last range has the present keys.
    function state()
        external
        view
        returns (ActiveRange[] memory ranges, Proposal memory proposal, NextAssigner memory nextAssigner)
    {
        return (_ranges, _proposal, _nextAssigner);
    }

    /// @notice Adds the proposed range, and gives an end to those of other keys, or brings their end forward.
    /// @dev So a further range with a short grace is the way out if earlier keys are stolen during a long one.
    function _activateRange() private {
        Proposal memory proposal = _proposal;
        delete _proposal;
        uint256 number = _ranges.length;
        bool newKeys = keccak256(proposal.range.custodyScript) != keccak256(_ranges[number - 1].range.custodyScript);
        _add(proposal.range, IPeggedToken(address(TOKEN)).redemptionCount());
        uint32 end = _ranges[number].range.startHeight + proposal.graceBlocks;
        uint256 closesAt = block.timestamp + uint256(proposal.graceBlocks) * 10 minutes + TIME_TO_MINT;
        for (uint256 i; i < number; ++i) {
            ActiveRange storage earlier = _ranges[i];
            if (!newKeys && earlier.endHeight == NO_END) break;
            if (end < earlier.endHeight) earlier.endHeight = end;
            if (closesAt < earlier.closesAt) earlier.closesAt = uint40(closesAt);
        }
        emit RangeActivated(proposal.id, number);
    }

    /// @notice Appends a range, which mints no payment that the relay already has.
    function _add(IWalletToken.Range memory range, uint32 redemptions) private {
        uint32 tip = RELAY.tipHeight();
        if (range.startHeight < tip) range.startHeight = tip;
        _ranges.push(ActiveRange(range, NO_END, type(uint40).max, uint64(block.number), redemptions));
    }

    /// @notice Tells the token.
    function _govern(address assigner, uint256 pausedUntil) private {
        TOKEN.govern(assigner, uint32(pausedUntil), _ranges[0].endHeight != NO_END);
    }

    /// @notice The range with a number.
    function _active(uint16 number) private view returns (ActiveRange storage) {
        if (number >= _ranges.length) revert UnknownRange(number);
        return _ranges[number];
    }

    /// @notice Whether only the present keys can spend from a script. Earlier keys may have been stolen.
    function _isPresent(bytes32 scriptHash) private view returns (bool) {
        if (scriptHash == keccak256(_ranges[_ranges.length - 1].range.custodyScript)) return true;
        return TOKEN.accountOf(scriptHash) != address(0) && _ranges[TOKEN.rangeOf(scriptHash)].endHeight == NO_END;
    }

    /// @notice The hash of the script that a transaction's first input spends. It has at most 65,535 inputs.
    function _spentScript(bytes calldata rawTx, bytes calldata parent) private view returns (bytes32) {
        if (rawTx[4] > 0xfd) revert NotCustody();
        bytes calldata input = rawTx[rawTx[4] == 0xfd ? 7 : 5:];
        if (bytes32(input) != BitcoinHash.hash256(parent)) revert NotCustody();
        uint256 index;
        for (uint256 i = 35; i >= 32; --i) {
            index = (index << 8) | uint8(input[i]);
        }
        (, bytes calldata script) = BitcoinTx.output(parent, index);
        return keccak256(script);
    }

    /// @notice Whether a time is set and has come.
    function _isDue(uint256 time) private view returns (bool) {
        return time != 0 && time <= block.timestamp;
    }
}
