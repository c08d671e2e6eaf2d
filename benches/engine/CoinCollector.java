import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Random;
import textworldexpress.games.CoinGame;
import textworldexpress.games.CoinGameGenerator;
import textworldexpress.struct.StepResult;

/** Random play of TextWorldExpress, in process. Prints its steps a CPU second, once for each round. */
public class CoinCollector {
    static final int ROOMS = 11, THINGS = 10, BATCH = 20;

    public static void main(String[] arguments) {
        int rounds = Integer.parseInt(arguments[0]), games = Integer.parseInt(arguments[1]), turns = Integer.parseInt(arguments[2]);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        CoinGameGenerator generator = new CoinGameGenerator();
        Random chance = new Random(1);
        CoinGame[] batch = new CoinGame[BATCH];
        for (int round = 0; round < rounds; round++) {
            long steps = 0, nanoseconds = 0;
            for (int seed = 0; seed < games; seed += BATCH) {
                for (int index = 0; index < BATCH; index++) {
                    batch[index] = generator.mkGame(seed + index, ROOMS, THINGS, false, false, "train");
                }
                // Reading this clock is a system call, so it is read once for a batch.
                long start = clock.getCurrentThreadCpuTime();
                for (CoinGame game : batch) {
                    StepResult result = game.initalStep();
                    for (int turn = 0; turn < turns && !result.taskSuccess(); turn++, steps++) {
                        String[] choices = result.validActions();
                        result = game.step(choices[chance.nextInt(choices.length)]);
                    }
                }
                nanoseconds += clock.getCurrentThreadCpuTime() - start;
            }
            System.out.println(Math.round(steps * 1e9 / nanoseconds));
        }
    }
}
