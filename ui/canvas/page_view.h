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
    void clear();
    Size pageSize() const { return size_; }

    /// Paints the sheet and its items. `area` is all of the widget that shows them.
    void paint(QPainter& painter, const Viewport& viewport, const QRectF& area);
    /// Whether nothing glides, and all was painted sharply.
    bool atRest() const { return !ticker_.isActive() && !sprites_.busy() && painted_; }

    /// The topmost leaf with ink within `reach` of the point, or else the smallest whose outline holds it.
    QString leafAt(Vec2 point, double reach) const;
    /// The box around a leaf's paint, where it is shown at this moment.
    std::optional<Pose> outlineOf(const QString& id) const;

    /// Ties leaves to the pointer: they stay at `offset` from where they were, whatever pages come.
    void hold(const QStringList& ids);
    void moveHeld(Vec2 offset);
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

    void glide();
    void startGliding();
    void invalidate();

    Size size_;
    QColor background_;
    std::vector<Shown> shown_;
    QHash<QString, std::size_t> leaves_;
    bool painted_ = false;
    QTimer ticker_;
    QElapsedTimer sinceTick_;
    SpriteCache sprites_;
};

} // namespace inlay::ui
