#pragma once

#include "ui/features/arrange/arrangements.h"

#include <QWidget>

class QToolButton;

namespace inlay::ui {

/// A group's arrangements, as thumbnails that choose them.
class ArrangementPicker : public QWidget {
public:
    ArrangementPicker(Session& session, QString groupId);

    void refresh();

private:
    void showOffers();

    Arrangements& arrangements_;
    QString groupId_;
    std::vector<QToolButton*> buttons_;
};

} // namespace inlay::ui
