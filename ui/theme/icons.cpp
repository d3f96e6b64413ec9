#include "ui/theme/icons.h"

#include "ui/theme/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace inlay::ui {
namespace {

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, const QColor& color) : name_(std::move(name)), color_(color) {}

    QIconEngine* clone() const override { return new TintedIcon(name_, color_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QColor color = tint(mode, state);
        const QString key = QString("icon %1 %2 %3").arg(name_).arg(size.width()).arg(color.rgba());
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result))
            return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(":/icons/" + name_ + ".svg").render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(result.rect(), color);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QColor tint(QIcon::Mode mode, QIcon::State state) const {
        if (color_.isValid())
            return color_;
        if (mode == QIcon::Disabled)
            return withAlpha(themeColor(role::text), 0.25);
        if (mode == QIcon::Selected || state == QIcon::On)
            return themeColor(role::accent);
        return withAlpha(themeColor(role::text), 0.8);
    }

    QString name_;
    QColor color_;
};

} // namespace

QIcon icon(const QString& name, const QColor& color) {
    return QIcon(new TintedIcon(name, color));
}

} // namespace inlay::ui
