#pragma once

#include "core/scene/scene.h"
#include "ui/worker/background.h"

#include <QWidget>

namespace inlay::ui {

/// A page as the exporters paint it, on a chequerboard where it is transparent.
class ExportPreview : public QWidget {
public:
    ExportPreview();

    void showPage(Page page, bool withBackground);
    void showMessage(const QString& message);
    /// Null until the page has been painted.
    const QImage& image() const { return image_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QRect pageArea() const;
    void repaintPage();

    Page page_;
    bool withBackground_ = true;
    QString message_;
    QImage image_;
    Background painting_;
};

} // namespace inlay::ui
