#include "engine/platform/Machine.h"

#include "engine/storage/Files.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QMap>
#include <QTemporaryDir>
#include <QTest>

using namespace lrperc;

/// Reads memory limits from made-up trees of /proc and /sys.
class ControlGroupsTest : public QObject {
    Q_OBJECT

    using Tree = QMap<QString, QString>;
    static constexpr double none = -1;

    static double limitIn(const Tree& tree) {
        const QTemporaryDir root;
        for (const auto& [name, content] : tree.asKeyValueRange()) {
            QDir().mkpath(QFileInfo(root.filePath(name)).path());
            writeFile(root.filePath(name), content.toUtf8() + '\n');
        }
        return controlGroupMemory(root.path().toStdString()).value_or(none);
    }

private slots:
    void initTestCase() {
        if (QSysInfo::kernelType() == "winnt")
            QSKIP("Windows has no control groups.");
    }

    void takesTheLeastOfTheGroupAndItsAncestors_data() {
        QTest::addColumn<QString>("membership");
        QTest::addColumn<QString>("mount");
        QTest::addColumn<QString>("limitFile");
        QTest::addColumn<QString>("unlimited");
        const QString most = "9223372036854771712";
        const QString first = "10:cpu,cpuacct:/other\n4:memory:/slurm/job_7/step_0\n0::/other";
        const QString second = "0::/slurm/job_7/step_0";
        QTest::newRow("v1") << first
                            << "33 32 0:30 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
                               "36 32 0:33 / /sys/fs/cgroup/memory rw shared:9 - cgroup cgroup rw,memory"
                            << "sys/fs/cgroup/memory%1/memory.limit_in_bytes" << most;
        QTest::newRow("v1 without mountinfo") << first << ""
                                              << "sys/fs/cgroup/memory%1/memory.limit_in_bytes" << most;
        QTest::newRow("v1 elsewhere, with another controller")
            << "3:cpuset,memory:/slurm/job_7/step_0"
            << "36 32 0:33 / /my\\040groups rw - cgroup none rw,cpuset,memory"
            << "my groups%1/memory.limit_in_bytes" << most;
        QTest::newRow("v2") << second << "42 32 0:39 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw"
                            << "sys/fs/cgroup%1/memory.max"
                            << "max";
        QTest::newRow("v2 without mountinfo") << second << ""
                                              << "sys/fs/cgroup%1/memory.max"
                                              << "max";
        QTest::newRow("v2 beside v1")
            << "10:cpu:/other\n" + second << "42 32 0:39 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw"
            << "sys/fs/cgroup/unified%1/memory.max"
            << "max";
    }

    void takesTheLeastOfTheGroupAndItsAncestors() {
        QFETCH(QString, membership);
        QFETCH(QString, mount);
        QFETCH(QString, limitFile);
        QFETCH(QString, unlimited);
        Tree tree{{"proc/self/cgroup", membership}, {"proc/self/mountinfo", mount}};
        for (const char* stranger : {"/other", "/slurm/job_8", "/slurm/job_7/step_0/child"})
            tree[limitFile.arg(stranger)] = "1";
        const QStringList line{"", "/slurm", "/slurm/job_7", "/slurm/job_7/step_0"};
        for (const QString& group : line)
            tree[limitFile.arg(group)] = unlimited;
        QCOMPARE(limitIn(tree), none);
        for (const QString& tightest : line) {
            for (const QString& group : line)
                tree[limitFile.arg(group)] = group == tightest ? "5000000000" : "8000000000";
            QCOMPARE(limitIn(tree), 5e9);
        }
    }

    void followsAContainerThatMountsOnlyItsOwnGroup() {
        Tree tree{{"proc/self/cgroup", "4:memory:/pods/a:b/job"},
                  {"proc/self/mountinfo",
                   "36 32 0:33 /pods/a:b /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n"
                   "37 32 0:33 /pods/c /mnt ro - cgroup cgroup rw,memory"},
                  {"mnt/memory.limit_in_bytes", "1"},
                  {"sys/fs/cgroup/memory/memory.limit_in_bytes", "3000"}};
        QCOMPARE(limitIn(tree), 3000.0);
        tree["sys/fs/cgroup/memory/job/memory.limit_in_bytes"] = "2000";
        QCOMPARE(limitIn(tree), 2000.0);
        tree["sys/fs/cgroup/memory/memory.stat"] =
            "rss 5\nhierarchical_memory_limit 1000\nhierarchical_memsw_limit 7";
        QCOMPARE(limitIn(tree), 1000.0);
    }

    void findsNoLimitWhereNothingCanBeRead() {
        QCOMPARE(limitIn({}), none);
        QCOMPARE(limitIn({{"proc/self/cgroup", "odd\n0::/"},
                          {"proc/self/mountinfo", "- cgroup2"},
                          {"sys/fs/cgroup/memory.max", ""}}),
                 none);
    }
};

LRPERC_TEST_SUITE(ControlGroupsTest)
#include "ControlGroupsTest.moc"
