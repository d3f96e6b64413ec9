#pragma once

#include "core/import/drop.h"
#include "ui/session/link_watcher.h"
#include "ui/worker/layout_worker.h"

#include <QUndoStack>

namespace inlay::ui {

/// An open document: its value, its history, the selection, and the latest frame of its layout.
class Session : public QObject {
    Q_OBJECT
public:
    using Change = std::function<void(Document&)>;

    Session();
    ~Session() override;

    const Document& document() const { return document_; }
    /// These take constant time, and give null if there is none. The pointers are invalid after an edit.
    const Node* node(const QString& id) const { return placeOf(id).node; }
    const Node* parentOf(const QString& id) const { return placeOf(id).parent; }
    /// The document with everything where the latest frame has it, even in mid-run.
    Document snapshot() const;
    /// Folds the results of another view's frame into the document. That is no edit.
    void keep(const Frame& frame);
    /// Starts afresh with another document.
    void load(Document document);

    /// The one way to change the document. Edits in a row with the same `mergeKey` are one step to undo,
    /// until the gesture ends. An edit that changes nothing is dropped.
    void edit(const QString& label, const Change& change, const QString& mergeKey = {});
    /// An edit that brings its own layout results, or removes them so that a layout starts afresh.
    void editWithResults(const QString& label, const Change& change);
    /// The same change to each of those nodes.
    void editNodes(const QString& label, const QStringList& ids, const std::function<void(Node&)>& change,
                   const QString& mergeKey = {});
    /// Adds nodes in one edit. A single one becomes the selection.
    void add(const QString& label, std::vector<Newcomer> newcomers, const Destination& destination);
    /// Makes layouts hold their framing still until the gesture ends.
    void beginDrag() { dragging_ = true; }
    bool dragging() const { return dragging_; }
    void endGesture();
    /// Ends the gesture, and takes back its edits.
    void abortGesture();
    QUndoStack& history() { return history_; }
    const QUndoStack& history() const { return history_; }

    /// Ids of nodes that exist, none of them the root.
    const QStringList& selection() const { return selection_; }
    void select(QStringList ids);

    /// Never null. It has no pages until the first composition is ready, and may lag behind the document.
    const FramePtr& frame() const { return frame_; }
    /// The frame's first page, or an empty one.
    const Page& page() const;
    /// A node's region on that page, in constant time, or null.
    const Region* region(const QString& id) const;
    /// Whether the frame is of the document as it is now.
    bool frameIsCurrent() const { return frameIsCurrent_; }
    bool settled() const { return frameIsCurrent_ && frame_->settled; }

    bool playing() const { return worker_.playing() && !stopped_; }
    void setPlaying(bool playing);
    void stepOnce();
    /// Drops the loading or layout that is under way, until the next edit or play.
    void stop();
    bool stopped() const { return stopped_; }
    /// Drops the results, so that layouts start over.
    void resetLayout();
    /// Whether frames carry hints.
    void setHints(bool hints);

    /// For a background job's failure: it puts the message in the status line.
    std::function<void(const QString&)> noticer() {
        return [this](const QString& message) { Q_EMIT noticed(message); };
    }

    const std::shared_ptr<MediaLibrary>& media() const { return media_; }

Q_SIGNALS:
    /// Another document took this one's place. `documentChanged` follows.
    void loaded();
    void documentChanged();
    void selectionChanged();
    /// Other views of the document have opened or closed.
    void viewsChanged();
    void frameChanged();
    void playingChanged();
    void linkedFilesChanged();
    void progressed(int done, int total);
    /// Something for the status line.
    void noticed(const QString& message);

private:
    class Step;
    enum class Start { FromLastFrame, FromDocument };
    struct Place {
        const Node* node = nullptr;
        const Node* parent = nullptr;
    };

    Place placeOf(const QString& id) const;
    /// Returns the document that was there.
    Document replaceDocument(Document document);
    void show(FramePtr frame);
    void push(const QString& label, Document next, const QString& mergeKey, Start start);
    void announce(Start start, bool streaming);
    void requestLayout(Start start, bool streaming);
    void accept(const FramePtr& frame, bool current);

    Document document_;
    QStringList selection_;
    FramePtr frame_;
    /// Made on demand.
    mutable QHash<QString, Place> places_;
    mutable QHash<QString, const Region*> regions_;
    bool frameIsCurrent_ = false;
    /// The frame comes from before an undo or a reset, and says nothing about the document.
    bool frameIsForeign_ = true;
    bool dragging_ = false;
    bool stopped_ = false;
    bool hints_ = false;

    QString mergeKey_;
    int gesture_ = 0;
    Document beforeGesture_;
    QUndoStack history_;

    std::shared_ptr<MediaLibrary> media_;
    LinkWatcher links_;
    LayoutWorker worker_;
};

} // namespace inlay::ui
