#pragma once

#include "core/compose/retarget/device_plan.h"
#include "ui/session/session.h"

#include <map>

namespace inlay::ui {

/// Keeps each of the document's devices laid out while the previews are open, and knows which one the
/// designer is working on. It belongs to its session.
class Previews : public QObject {
    Q_OBJECT
public:
    explicit Previews(Session& session);
    static Previews& of(const Session& session);

    Session& session() const { return session_; }
    std::vector<Device> devices() const;

    /// They are open only while there are devices.
    bool open() const { return wanted_ && !devices().empty(); }
    /// Gives a document without devices a phone and a tablet.
    void setOpen(bool open);

    /// Whether charts answer the pointer, in place of editing.
    bool live() const { return live_; }
    void setLive(bool live);

    /// A blank one if there is none.
    Device active() const;
    void setActive(const QString& id);

    /// The latest, or null. It may lag behind the document.
    FramePtr frameOf(const QString& id) const;
    /// Whether every frame is final, and of the document as it is now.
    bool settled() const;

    /// Its id is made unique.
    void add(Device device);
    void remove(const QString& id);
    /// Edits with one label are one step to undo, until the gesture ends.
    void edit(const QString& id, const QString& label, const std::function<void(Device&)>& change);
    /// Keeps those pages as they are, and leaves all other views to the solver.
    void pin(const QString& label, const DevicePlan& plan, const retarget::Pages& pages);
    /// Drops what was arranged by hand, and starts afresh with that method.
    void useMethod(const QString& id, RetargetMethod method);
    void turn(const QString& id);

Q_SIGNALS:
    /// The devices, the active one, or whether the previews are open or live.
    void changed();
    void frameChanged(const QString& id);

private:
    struct Run {
        std::unique_ptr<LayoutWorker> worker;
        FramePtr frame;
        bool current = false;
    };

    void follow();
    void startRun(const QString& id);
    void accept(const QString& id, const FramePtr& frame, bool current);

    Session& session_;
    bool wanted_ = true;
    bool live_ = false;
    bool midDrag_ = false;
    QString active_;
    std::map<QString, Run> runs_;
    /// Cancelled, and kept for the next device, since ending a worker would wait for its thread.
    std::vector<std::unique_ptr<LayoutWorker>> idle_;
};

} // namespace inlay::ui
