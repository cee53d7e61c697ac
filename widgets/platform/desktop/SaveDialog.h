#pragma once

#include <QFileDialog>
#include <functional>

namespace lrperc {

/// Asks for the name of a file to write. The name always ends in the suffix of its format: that of the chosen
/// filter, unless another one of the dialog's formats is typed. No file is replaced without a question.
class SaveDialog : public QFileDialog {
    Q_OBJECT

public:
    /// Each filter ends like "(*.csv)", and the first is chosen. `name` is suggested, and has no suffix.
    SaveDialog(QWidget* parent, const QString& title, const QString& folder, const QString& name,
               const QStringList& filters);

    /// Has `write` called with the whole path once the user has agreed to it.
    void onChosen(std::function<void(const QString& path)> write);

private:
    /// Returns whether the filter chooses another of the dialog's formats than was chosen before.
    bool noteFilter(const QString& filter);
    bool namesFormat(const QString& name) const;
    QString finalPath(const QString& given) const;

    QString m_suggested;
    QStringList m_suffixes;
    QString m_chosenSuffix;
    QString m_typed; ///< This was last typed into Qt's own dialog.
};

/// Calls `write` at once if none of the files exists, and otherwise only if the user agrees to replace them.
void askToReplace(QWidget* parent, const QString& title, const QStringList& paths,
                  const std::function<void()>& write);

} // namespace lrperc
