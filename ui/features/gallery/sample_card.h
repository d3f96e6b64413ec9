#pragma once

#include "ui/features/gallery/samples.h"

#include <QAbstractButton>

namespace inlay::ui {

/// A sample's picture, title and summary, as one button.
class SampleCard : public QAbstractButton {
public:
    explicit SampleCard(Sample sample);

    const Sample& sample() const { return sample_; }
    void setCardWidth(int width);
    QSize pictureSize() const;
    bool hasThumbnail() const { return !thumbnail_.isNull(); }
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
