#include "ui/session/session.h"

#include "core/document/references.h"
#include "core/support/limits.h"

namespace inlay::ui {
namespace {

/// Whether two documents are equal but for what composing put in them.
bool sameDesign(const Document& a, const Document& b) {
    return a.root == b.root && a.page == b.page && a.settings == b.settings;
}

int groupDepthOf(const Node& node) {
    int below = 0;
    for (const Node& child : node.children)
        below = std::max(below, groupDepthOf(child));
    return node.isGroup() ? below + 1 : 0;
}

} // namespace

/// The only undo command: it swaps the session's document with the one that it holds. Results that were
/// folded in after the edit travel along, so undo and redo return to exact placements.
class Session::Step : public QUndoCommand {
public:
    Step(Session& session, const QString& label, Document other)
        : QUndoCommand(label), session_(session), other_(std::move(other)), selection_(session.selection_),
          gesture_(session.gesture_) {}

    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* next) override {
        if (static_cast<const Step*>(next)->gesture_ != gesture_)
            return false;
        setObsolete(sameDesign(other_, session_.document_));
        return true;
    }

    void undo() override { travel(); }

    void redo() override {
        // The session applies and announces a new edit itself.
        if (std::exchange(pushed_, true))
            travel();
    }

private:
    void travel() {
        other_ = session_.replaceDocument(std::move(other_));
        session_.mergeKey_.clear();
        QStringList selection = std::exchange(selection_, session_.selection_);
        session_.announce(Start::FromDocument, false);
        session_.select(std::move(selection));
    }

    Session& session_;
    Document other_;
    QStringList selection_;
    int gesture_;
    bool pushed_ = false;
};

Session::Session()
    : document_(blankDocument()), frame_(std::make_shared<Frame>()), media_(std::make_shared<MediaLibrary>()),
      worker_(media_) {
    connect(&worker_, &LayoutWorker::frameReady, this, &Session::accept);
    connect(&worker_, &LayoutWorker::progressed, this, &Session::progressed);
    connect(&worker_, &LayoutWorker::failed, this, [this](const QString& message) {
        auto frame = std::make_shared<Frame>(*frame_);
        frame->scene.problems = {{Problem::Severity::Error, {}, message}};
        stop();
        show(std::move(frame));
    });
    connect(&links_, &LinkWatcher::changed, this, [this] {
        requestLayout(Start::FromLastFrame, false);
        Q_EMIT linkedFilesChanged();
    });
}

Session::~Session() {
    // The stack signals while it is destroyed.
    history_.disconnect();
}

Session::Place Session::placeOf(const QString& id) const {
    if (places_.isEmpty()) {
        places_.insert(document_.root.id, {&document_.root, nullptr});
        forEachNode(document_.root, [this](const Node& parent) {
            for (const Node& child : parent.children)
                places_.insert(child.id, {&child, &parent});
        });
    }
    return places_.value(id);
}

Document Session::replaceDocument(Document document) {
    places_.clear();
    return std::exchange(document_, std::move(document));
}

void Session::keep(const Frame& frame) {
    // Moving keeps the nodes where they are in memory.
    document_ = withResults(std::move(document_), frame);
}

Document Session::snapshot() const {
    if (frameIsForeign_)
        return document_;
    Document document = withResults(document_, *frame_);
    if (!frameIsCurrent_)
        document.copies.insert(document_.copies);
    return document;
}

void Session::load(Document document) {
    select({});
    mergeKey_.clear();
    dragging_ = false;
    stopped_ = false;
    // Nothing could be added beside a root that is a leaf.
    if (!document.root.isGroup())
        wrapRoot(document.root);
    replaceDocument(std::move(document));
    frame_ = std::make_shared<Frame>();
    regions_.clear();
    history_.clear();
    Q_EMIT loaded();
    setPlaying(true);
    announce(Start::FromDocument, false);
    Q_EMIT frameChanged();
}

void Session::edit(const QString& label, const Change& change, const QString& mergeKey) {
    Document next = document_;
    change(next);
    if (groupDepthOf(next.root) > limits::groupDepth) {
        Q_EMIT noticed(tr("Groups nest at most %1 deep.").arg(limits::groupDepth));
        return;
    }
    std::size_t nodes = 0;
    forEachNode(next.root, [&nodes](const Node& /*node*/) { ++nodes; });
    if (nodes > limits::documentNodes) {
        Q_EMIT noticed(tr("A document holds at most %L1 elements.").arg(limits::documentNodes));
        return;
    }
    forgetReplacedNodes(next, document_.root);
    push(label, std::move(next), mergeKey, Start::FromLastFrame);
}

void Session::editWithResults(const QString& label, const Change& change) {
    Document next = document_;
    change(next);
    push(label, std::move(next), {}, Start::FromDocument);
}

void Session::editNodes(const QString& label, const QStringList& ids,
                        const std::function<void(Node&)>& change, const QString& mergeKey) {
    const QSet<QString> chosen(ids.begin(), ids.end());
    const auto changeChosen = [&](Node& node) {
        if (chosen.contains(node.id))
            change(node);
    };
    edit(
        label, [&](Document& document) { forEachNode(document.root, changeChosen); }, mergeKey);
}

void Session::add(const QString& label, std::vector<Newcomer> newcomers, const Destination& destination) {
    QStringList ids;
    edit(label, [&](Document& document) { ids = addNewcomers(document, std::move(newcomers), destination); });
    select(ids.size() == 1 ? ids : QStringList());
}

void Session::push(const QString& label, Document next, const QString& mergeKey, Start start) {
    if (next == document_)
        return;
    const bool continues = !mergeKey.isEmpty() && mergeKey == mergeKey_;
    if (!continues) {
        ++gesture_;
        beforeGesture_ = document_;
    }
    mergeKey_ = mergeKey;
    history_.push(new Step(*this, label, replaceDocument(std::move(next))));
    announce(start, continues && start == Start::FromLastFrame);
}

void Session::endGesture() {
    mergeKey_.clear();
    if (std::exchange(dragging_, false))
        requestLayout(Start::FromLastFrame, true);
}

void Session::abortGesture() {
    dragging_ = false;
    if (!mergeKey_.isEmpty())
        push({}, beforeGesture_, QString(mergeKey_), Start::FromDocument);
    mergeKey_.clear();
}

void Session::select(QStringList ids) {
    ids.removeIf([&](const QString& id) { return !parentOf(id); });
    ids.removeDuplicates();
    if (ids == selection_)
        return;
    selection_ = std::move(ids);
    mergeKey_.clear();
    Q_EMIT selectionChanged();
}

const Page& Session::page() const {
    static const Page none;
    return frame_->scene.pages.empty() ? none : frame_->scene.pages.front();
}

const Region* Session::region(const QString& id) const {
    if (regions_.isEmpty()) {
        for (const Region& each : page().regions)
            regions_.insert(each.id, &each);
    }
    return regions_.value(id);
}

void Session::setPlaying(bool playing) {
    if (stopped_)
        requestLayout(Start::FromLastFrame, false);
    worker_.setPlaying(playing);
    Q_EMIT playingChanged();
}

void Session::stepOnce() {
    if (settled())
        return;
    setPlaying(false);
    worker_.stepOnce();
}

void Session::stop() {
    if (settled())
        return;
    worker_.cancel();
    stopped_ = true;
    Q_EMIT playingChanged();
}

void Session::resetLayout() {
    Document next = document_;
    next.results.clear();
    if (next == document_)
        requestLayout(Start::FromDocument, false);
    else
        push(tr("Reset layout"), std::move(next), {}, Start::FromDocument);
}

void Session::setHints(bool hints) {
    if (std::exchange(hints_, hints) != hints)
        requestLayout(Start::FromLastFrame, false);
}

void Session::announce(Start start, bool streaming) {
    requestLayout(start, streaming);
    select(selection_);
    Q_EMIT documentChanged();
}

void Session::requestLayout(Start start, bool streaming) {
    const bool resume = start == Start::FromLastFrame;
    frameIsCurrent_ = false;
    frameIsForeign_ = frameIsForeign_ || !resume;
    worker_.request({document_, resume, streaming, dragging_, hints_});
    if (std::exchange(stopped_, false))
        Q_EMIT playingChanged();
}

void Session::accept(const FramePtr& frame, bool current) {
    frameIsCurrent_ = current;
    frameIsForeign_ = false;
    if (current && frame->settled && !dragging_)
        keep(*frame);
    links_.watch(frame->paths);
    show(frame);
}

void Session::show(FramePtr frame) {
    frame_ = std::move(frame);
    regions_.clear();
    Q_EMIT frameChanged();
}

} // namespace inlay::ui
