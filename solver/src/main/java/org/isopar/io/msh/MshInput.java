package org.isopar.io.msh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.isopar.io.TextFiles;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** The words and numbers of a file, in text or in binary, with their place for a message. */
final class MshInput {
    private static final int LONGEST_WORD = 400;

    private final Path file;
    private final ByteBuffer bytes;
    private boolean binaryFile;
    private boolean binary;
    private boolean wide;

    MshInput(Path file) {
        this.file = file;
        byte[] raw = TextFiles.bytes(file);
        String start = new String(raw, 0, Math.min(raw.length, 64), StandardCharsets.ISO_8859_1);
        bytes = ByteBuffer.wrap(
                start.matches("(?s)\\$MeshFormat\\s+\\S+ 1 .*")
                        ? raw
                        : TextFiles.text(file, raw).getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the 1 that tells the order of bytes. */
    void beginBinaryFile(boolean wideSizes) {
        binaryFile = true;
        wide = wideSizes;
        beginData();
        int one = integer();
        if (one != 1 && Integer.reverseBytes(one) != 1) {
            throw error("the binary mark is damaged. Copy the file as binary, or save it as text.");
        }
        bytes.order(one == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    boolean isBinary() {
        return binaryFile;
    }

    /** From here to the end of the section, a binary file has its numbers in binary. */
    void beginData() {
        binary = binaryFile;
        if (binary) {
            restOfLine();
        }
    }

    void end(String section) {
        binary = false;
        String found = word();
        if (!found.equals("$End" + section)) {
            throw error("$End" + section + " should follow, but there is '" + TextFiles.excerpt(found)
                    + "'. The counts do not fit the data: save the mesh again.");
        }
    }

    void skip(String section) {
        String end = "$End" + section;
        while (!restOfLine().equals(end)) {
            require(1);
        }
    }

    boolean hasMore() {
        while (bytes.hasRemaining() && isSpace(bytes.get(bytes.position()))) {
            bytes.get();
        }
        return bytes.hasRemaining();
    }

    String word() {
        require(hasMore() ? 0 : 1);
        int from = bytes.position();
        while (bytes.hasRemaining()
                && !isSpace(bytes.get(bytes.position()))
                && bytes.position() - from < LONGEST_WORD) {
            bytes.get();
        }
        return since(from);
    }

    String restOfLine() {
        int from = bytes.position();
        boolean ended = false;
        while (bytes.hasRemaining() && !ended) {
            ended = bytes.get() == '\n';
        }
        return since(from).strip();
    }

    int integer() {
        if (binary) {
            require(Integer.BYTES);
            return bytes.getInt();
        }
        String word = word();
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw error("a whole number of up to nine digits should follow, but there is '" + TextFiles.excerpt(word)
                    + "'.");
        }
    }

    /** A count or a tag, which version 4 gives eight bytes. */
    int size() {
        require(binary && wide ? Long.BYTES : 0);
        long value = binary && wide ? bytes.getLong() : integer();
        if (value < 0 || value > 999_999_999) {
            throw error("a count or a tag must be from 0 to 999999999, but is " + value + ".");
        }
        return (int) value;
    }

    /** A count of things that follow, each of which takes a byte at the least. */
    int count() {
        int count = size();
        if (count > bytes.remaining()) {
            throw error(
                    count + " entries are declared, which the rest of the file cannot hold. Check that it is whole.");
        }
        return count;
    }

    double real() {
        if (binary) {
            require(Double.BYTES);
            return bytes.getDouble();
        }
        String word = word();
        return Numbers.parse(word)
                .orElseThrow(() -> error("a number should follow, but there is '" + TextFiles.excerpt(word) + "'."));
    }

    int position() {
        return bytes.position();
    }

    InputException error(String message) {
        return error(bytes.position(), message);
    }

    InputException error(int position, String message) {
        return new InputException(file
                + (binaryFile
                        ? ", byte " + position
                        : ", line "
                                + (1
                                        + IntStream.range(0, position)
                                                .filter(i -> bytes.get(i) == '\n')
                                                .count()))
                + ": " + message);
    }

    private void require(int count) {
        if (bytes.remaining() < count) {
            throw error("the file ends too soon. Check that it is whole.");
        }
    }

    private String since(int from) {
        return new String(bytes.array(), from, bytes.position() - from, StandardCharsets.UTF_8);
    }

    private static boolean isSpace(byte character) {
        return character >= 0 && character <= ' ';
    }
}
