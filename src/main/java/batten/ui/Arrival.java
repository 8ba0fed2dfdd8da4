package batten.ui;

import batten.document.file.BattenFile;
import batten.document.lesson.LessonFile;
import batten.io.AmbiguousTableException;
import batten.io.Picture;
import batten.io.PointFiles;
import batten.io.ReadOptions;
import batten.io.ScanFiles;
import batten.io.Source;
import batten.ui.workspace.Opener;
import java.nio.file.Path;
import java.util.Optional;

/** What comes of reading an input in the background, whether it was opened, dropped or pasted. */
sealed interface Arrival {
    /**
     * A page that is ready to open.
     *
     * @param reading how it was read, if it could be read otherwise
     * @param file where it is from, for the recent files
     * @param place where Save writes it, if it is a document
     */
    record Ready(Opener.Loaded loaded, Optional<Reading> reading, Optional<Path> file, Optional<Keeper.Place> place)
            implements Arrival {
        Ready(Opener.Loaded loaded) {
            this(loaded, Optional.empty(), Optional.empty(), Optional.empty());
        }
    }

    /** A table that the user must say more about. */
    record Doubt(Reading reading, TableQuestion question) implements Arrival {}

    static Arrival of(Source source) {
        if (BattenFile.recognises(source)) {
            Optional<Keeper.Place> place = source.file()
                    .filter(any -> source.extension().equals(BattenFile.EXTENSION))
                    .map(Keeper.Place::of);
            return new Ready(Kinds.restore(BattenFile.read(source)), Optional.empty(), source.file(), place);
        }
        if (LessonFile.recognises(source)) {
            Opener.Loaded lesson =
                    Kinds.LESSONS.openerOf(source, ReadOptions.STANDARD).load();
            return new Ready(lesson, Optional.empty(), source.file(), Optional.empty());
        }
        return of(new Reading(source, Kinds.claimantOf(source), ReadOptions.STANDARD));
    }

    static Arrival of(Reading how) {
        boolean table = !Picture.recognises(how.source()) && !ScanFiles.isMesh(how.source());
        try {
            return new Ready(
                    how.load(),
                    Optional.of(how).filter(any -> table),
                    how.source().file(),
                    Optional.empty());
        } catch (AmbiguousTableException doubt) {
            return new Doubt(how, new TableQuestion(doubt.reason(), doubt.question(), doubt.preview(), how.options()));
        }
    }

    /** The two columns that were read as a curve, as a field of one input. */
    static Arrival ofGraph(Reading curve) {
        return of(
                new Reading(curve.source(), Kinds.FIELDS, PointFiles.withColumnsRead(curve.source(), curve.options())));
    }

    /** Asks for the columns of a table that could be read unaided, starting from those that were. */
    static Arrival ofOtherColumns(Reading how) {
        return new Doubt(
                how,
                new TableQuestion(
                        "Choose the columns of " + how.source().name() + " that hold the points.",
                        AmbiguousTableException.Question.COLUMNS,
                        PointFiles.preview(how.source(), how.options()).orElseThrow(),
                        PointFiles.withColumnsRead(how.source(), how.options())));
    }
}
