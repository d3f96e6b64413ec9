#pragma once

namespace inlay::ui {

struct Editor;

void addWordCloudAction(Editor& editor);

} // namespace inlay::ui
