#pragma once

#include "ui/gallery/samples.h"

#include <QAbstractButton>

namespace inlay::ui {

/// A sample's picture, title and summary, as one button.
class SampleCard : public QAbstractButton {
public:
    static constexpr QSize cardSize{336, 340};
    static constexpr QSize pictureSize{336, 228};

    explicit SampleCard(Sample sample);

    const Sample& sample() const { return sample_; }
    void setThumbnail(const QImage& thumbnail);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintPicture(QPainter& painter) const;
    void paintCaption(QPainter& painter) const;

    Sample sample_;
    QImage thumbnail_;
};

} // namespace inlay::ui
