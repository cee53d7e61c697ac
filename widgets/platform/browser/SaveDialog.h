#pragma once

#include "widgets/platform/UserFiles.h"

#include <QDialog>

namespace lrperc {

/// Asks for the name and the format of a download. The browser chooses the folder.
class SaveDialog : public QDialog {
    Q_OBJECT

public:
    /// Has `write` called with a path that ends in the suffix of a format, once the user has agreed.
    SaveDialog(QWidget& parent, const FileChoice& choice, const PathHandler& write);
};

} // namespace lrperc
