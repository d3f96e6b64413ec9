#include "ui/features/devices/previews.h"

#include "ui/widgets/typing.h"

namespace inlay::ui {
namespace {

/// More than a designer can look at, and each takes threads.
constexpr std::size_t mostPreviews = 12;

} // namespace

Previews::Previews(Session& session) : QObject(&session), session_(session) {
    connect(&session, &Session::loaded, this, [this] {
        wanted_ = false;
        follow();
        wanted_ = true;
    });
    connect(&session, &Session::documentChanged, this, &Previews::follow);
    connect(&session, &Session::linkedFilesChanged, this, &Previews::follow);
    // Views get the room that they ask for only once a drag is over, which the next desktop frame tells.
    connect(&session, &Session::frameChanged, this, [this] {
        if (midDrag_ && !session_.dragging())
            follow();
    });
}

Previews& Previews::of(const Session& session) {
    return *session.findChild<Previews*>();
}

std::vector<Device> Previews::devices() const {
    std::vector<Device> devices = devicesOf(session_.document());
    devices.resize(std::min(devices.size(), mostPreviews));
    return devices;
}

void Previews::setOpen(bool open) {
    wanted_ = open;
    if (!open || !devices().empty()) {
        follow();
        Q_EMIT session_.viewsChanged();
        return;
    }
    session_.edit(tr("Add devices"), [](Document& document) {
        const std::vector<Device> presets = devicePresets();
        putDevice(document, presets[0]);
        putDevice(document, presets[1]);
    });
}

void Previews::setLive(bool live) {
    if (std::exchange(live_, live) != live)
        Q_EMIT changed();
}

Device Previews::active() const {
    const std::vector<Device> all = devices();
    const auto found = std::ranges::find(all, active_, &Device::id);
    return found != all.end() ? *found : all.empty() ? Device() : all.front();
}

void Previews::setActive(const QString& id) {
    commitTyping();
    if (std::exchange(active_, id) != id)
        Q_EMIT changed();
}

FramePtr Previews::frameOf(const QString& id) const {
    const auto run = runs_.find(id);
    return run != runs_.end() ? run->second.frame : nullptr;
}

bool Previews::settled() const {
    return !midDrag_ && std::ranges::all_of(runs_, [](const auto& run) {
        return run.second.current && run.second.frame->settled;
    });
}

void Previews::add(Device device) {
    if (devices().size() == mostPreviews) {
        Q_EMIT session_.noticed(tr("The editor shows at most %1 devices").arg(mostPreviews));
        return;
    }
    const QString stem = device.id();
    for (int number = 2; findDevice(session_.document(), device.id()); ++number)
        device.set(field::deviceId, stem + '-' + QString::number(number));
    wanted_ = true;
    active_ = device.id();
    session_.edit(tr("Add device"), [&device](Document& document) { putDevice(document, device); });
}

void Previews::remove(const QString& id) {
    session_.edit(tr("Remove device"), [&id](Document& document) { removeDevice(document, id); });
}

void Previews::edit(const QString& id, const QString& label, const std::function<void(Device&)>& change) {
    session_.edit(
        label, [&](Document& document) { editDevice(document, id, change); }, id + ' ' + label);
}

void Previews::pin(const QString& label, const DevicePlan& plan, const retarget::Pages& pages) {
    edit(plan.device, label, [&](Device& device) {
        device.remove(field::retargetMethod);
        device.setArrangedPages(plan.arranged(pages));
    });
}

void Previews::useMethod(const QString& id, RetargetMethod method) {
    session_.edit(tr("Change device layout"), [&](Document& document) {
        document.results.remove(resultKeyOf(id));
        editDevice(document, id, [method](Device& device) {
            if (method != RetargetMethod::Adapt) {
                device.set(field::retargetMethod, method);
                return;
            }
            device.remove(field::retargetMethod);
            device.setArrangedPages({});
        });
    });
}

void Previews::turn(const QString& id) {
    edit(id, tr("Turn device"), [](Device& device) {
        device.setSize({device.size().h, device.size().w});
        device.setArrangedPages({});
    });
    session_.endGesture();
}

void Previews::follow() {
    midDrag_ = session_.dragging();
    const std::vector<Device> shown = wanted_ ? devices() : std::vector<Device>();
    for (auto run = runs_.begin(); run != runs_.end();) {
        if (std::ranges::count(shown, run->first, &Device::id) > 0) {
            ++run;
            continue;
        }
        run->second.worker->cancel();
        run->second.worker->disconnect(this);
        idle_.push_back(std::move(run->second.worker));
        run = runs_.erase(run);
    }
    for (const Device& device : shown) {
        if (!runs_.contains(device.id()))
            startRun(device.id());
        Run& run = runs_[device.id()];
        run.current = false;
        // The document holds the last settled placements. Starting from those, a slider that goes back to
        // where it was brings the same layout back.
        run.worker->request({.document = session_.document(),
                             .resume = false,
                             .streaming = true,
                             .dragging = midDrag_,
                             .device = device.id()});
    }
    Q_EMIT changed();
}

void Previews::startRun(const QString& id) {
    if (idle_.empty())
        idle_.push_back(std::make_unique<LayoutWorker>(session_.media()));
    const LayoutWorker* worker = (runs_[id].worker = std::move(idle_.back())).get();
    idle_.pop_back();
    connect(worker, &LayoutWorker::frameReady, this,
            [this, id](const FramePtr& frame, bool current) { accept(id, frame, current); });
    connect(worker, &LayoutWorker::failed, this, session_.noticer());
}

void Previews::accept(const QString& id, const FramePtr& frame, bool current) {
    Run& run = runs_[id];
    run.frame = frame;
    run.current = current;
    if (current && frame->settled)
        session_.keep(*frame);
    Q_EMIT frameChanged(id);
}

} // namespace inlay::ui
