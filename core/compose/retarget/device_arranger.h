#pragma once

#include "core/compose/composition.h"
#include "core/compose/retarget/setup.h"

namespace inlay {

/// Lays out a document's views on a device's pages. Making it finds the boxes. The views are then drawn a few
/// in each step, so that a preview can move the boxes at once. A view that turns out to be unreadable gets
/// more room, and the pages are laid out again.
class DeviceArranger {
public:
    /// All of `context` must outlive it. A bad device gives an empty page and a problem. Throws Cancelled.
    DeviceArranger(const QString& deviceId, std::span<const Node> floating, const Context& context);

    bool settled() const { return arrangers_.size() == views_.size() && allSettled(arrangers_); }
    void step();
    /// Without the files that were read.
    Frame frame() const;

private:
    /// A view as it is drawn.
    struct Fitted {
        Node node;
        Size canvas; ///< its own size, where it is scaled into its box
        Size wanted; ///< by its labels
    };

    void start(const Device& device);
    void adopt(retarget::Pages pages);
    void drawSome();
    Fitted fit(const DesktopView& view, const DeviceCell& cell) const;
    bool grantRoom();
    bool withdrawRoom();
    void restoreRoom(const QJsonObject& room);
    LayoutResult result() const;
    void finishPages(Frame& frame) const;

    /// Holds the results of this device's groups in place of the desktop's.
    Document document_;
    Context context_;
    QString label_;
    std::vector<Node> floating_;
    std::optional<QString> failure_;

    DeviceSetup setup_;
    std::shared_ptr<const DevicePlan> plan_;
    QHash<QString, DeviceCell> cells_;
    std::vector<retarget::View> firstNeeds_;
    /// The least sizes of views that asked for more, upright and transposed.
    QJsonObject granted_;
    int roundsLeft_ = 0;

    std::vector<Fitted> views_;
    std::vector<ArrangerPtr> arrangers_; ///< of the views drawn so far
};

} // namespace inlay
