#pragma once

#include "ui/worker/background.h"

#include <QScrollArea>

class QGridLayout;

namespace inlay::ui {

class RecentRow;
class SampleCard;
struct Editor;

/// What the window shows without a document: ways to start, and the samples.
class Gallery : public QScrollArea {
public:
    explicit Gallery(Editor& editor);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addCards(Editor& editor);
    void arrangeCards();

    QWidget* column_;
    RecentRow* recent_;
    QGridLayout* grid_;
    std::vector<SampleCard*> cards_;
    Background thumbnails_;
};

} // namespace inlay::ui
