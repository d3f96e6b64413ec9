#pragma once

#include "ui/features/files/link_survey.h"

#include <QDialog>

class QLabel;
class QTreeWidget;

namespace inlay::ui {

struct Editor;

/// Lists the linked files and the missing fonts, and puts others in their place.
class LinksDialog : public QDialog {
public:
    explicit LinksDialog(Editor& editor);

    void list(const LinkSurvey& survey);

private:
    void addRow(const QString& name, const QString& state, const QString& path, bool isMissing);
    void followSelection();
    void replaceSelected();
    void chooseFile(const QString& old);
    void chooseFont(const QString& family);

    Editor& editor_;
    LinkSurvey survey_;
    QLabel* summary_;
    QTreeWidget* rows_;
    QPushButton* replace_;
};

} // namespace inlay::ui
