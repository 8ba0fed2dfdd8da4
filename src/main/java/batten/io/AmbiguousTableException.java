package batten.io;

import batten.data.BadInputException;

/** A table can be read in more than one way. Reading it again with the answer among the options settles it. */
public final class AmbiguousTableException extends BadInputException {
    /** What must be answered. */
    public enum Question {
        /** By {@link ReadOptions#withColumns}. */
        COLUMNS,
        /** By {@link ReadOptions#with(DecimalMark)}. */
        DECIMAL_MARK
    }

    private final Question question;
    private final transient Preview preview;

    AmbiguousTableException(BadInputException refusal, Question question, Preview preview) {
        super(String.valueOf(refusal.getMessage()));
        this.question = question;
        this.preview = preview;
    }

    public Question question() {
        return question;
    }

    public Preview preview() {
        return preview;
    }

    /** The message, without the command line's option. */
    public String reason() {
        return Remarks.withoutOptions(String.valueOf(getMessage()));
    }
}
