#pragma once

#include "core/scene/scene.h"
#include "ui/canvas/sprite_cache.h"
#include "ui/canvas/viewport.h"

#include <QElapsedTimer>
#include <QHash>
#include <QTimer>

class QPainter;

namespace inlay::ui {

/// Shows a page in any widget: it paints the items from sprites, and glides them to new poses.
class PageView : public QObject {
    Q_OBJECT
public:
    PageView();

    /// Items that were there before, by id, glide from where they are.
    void setPage(const Page& page);
    Size pageSize() const { return size_; }

    /// Paints the sheet and its items. `area` is all of the widget that shows them.
    void paint(QPainter& painter, const Viewport& viewport, const QRectF& area);
    /// Whether nothing glides, and all was painted sharply.
    bool atRest() const { return !ticker_.isActive() && !sprites_.busy() && painted_; }

    /// The topmost leaf, or group that is one drawing, with ink within `reach` of the point, or else the
    /// smallest whose outline holds it.
    QString leafAt(Vec2 point, double reach, const QString& except = {}) const;
    /// The box around a leaf's paint, or its panel's, where it is shown at this moment.
    std::optional<Pose> outlineOf(const QString& id) const;
    /// The same for its whole canvas.
    std::optional<Pose> poseOf(const QString& id) const;

    /// Ties leaves to the pointer: they stay at `offset` from where they were, whatever pages come.
    void hold(const QSet<QString>& ids);
    void moveHeld(Vec2 offset);
    /// Makes all items take their new poses at once, to keep up with the pointer.
    void hurry() { hurried_ = true; }
    /// Ends holding and hurrying.
    void release();
Q_SIGNALS:
    /// It needs painting again.
    void changed();

private:
    struct Shown {
        Item item;
        Pose pose;
        std::optional<Pose> held;
        /// Those of an earlier drawing, until the present one has been rendered.
        std::shared_ptr<const Sprites> sprites;
    };

    /// An id, with a role and a count among the items that have both.
    using Key = std::pair<QString, std::pair<int, int>>;

    static Key keyOf(const QString& id, Item::Role role, int count);

    const Shown* findLeaf(const QString& id) const;
    void glide();
    void startGliding();
    void invalidate();

    Size size_;
    QColor background_;
    std::vector<Shown> shown_;
    QHash<Key, std::size_t> places_;
    bool hurried_ = false;
    bool painted_ = false;
    QTimer ticker_;
    QElapsedTimer sinceTick_;
    SpriteCache sprites_;
};

} // namespace inlay::ui
