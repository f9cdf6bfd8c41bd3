"""Counts the cells in n noisy microscope pictures: turns each grey, removes the specks, and fills the bright patches."""

Picture = list[list[tuple[int, int, int]]]
Image = list[list[int]]
WIDTH = 96
HEIGHT = 64
seed = 1665


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def take_picture() -> Picture:
    picture = [[(rand(60), rand(80), rand(120)) for _ in range(WIDTH)] for _ in range(HEIGHT)]
    for _ in range(8 + rand(12)):
        cx, cy, radius = rand(WIDTH), rand(HEIGHT), 2 + rand(5)
        for y in range(max(0, cy - radius), min(HEIGHT, cy + radius + 1)):
            for x in range(max(0, cx - radius), min(WIDTH, cx + radius + 1)):
                if (x - cx) ** 2 + (y - cy) ** 2 <= radius**2:
                    picture[y][x] = (200 + rand(56), 120 + rand(80), 180)
    for _ in range(200):
        y, x = rand(HEIGHT), rand(WIDTH)
        picture[y][x] = (255, 255, 255)
    return picture


def to_grey(picture: Picture) -> Image:
    return [[int(0.299 * red + 0.587 * green + 0.114 * blue) for red, green, blue in row] for row in picture]


def median_filter(grey: Image) -> Image:
    """The border stays black, so a fill never steps outside the picture."""
    clean = [[0] * WIDTH for _ in range(HEIGHT)]
    for y in range(1, HEIGHT - 1):
        for x in range(1, WIDTH - 1):
            around = [grey[y + dy][x + dx] for dy in (-1, 0, 1) for dx in (-1, 0, 1)]
            around.sort()
            clean[y][x] = around[4]
    return clean


def erase_patch(image: Image, x: int, y: int, level: float) -> int:
    if image[y][x] <= level:
        return 0
    image[y][x] = 0
    area = 1
    for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        area += erase_patch(image, x + dx, y + dy, level)
    return area


def patch_areas(image: Image) -> list[int]:
    level = sum(sum(row) for row in image) / (WIDTH * HEIGHT) + 50
    return [erase_patch(image, x, y, level) for y in range(HEIGHT) for x in range(WIDTH) if image[y][x] > level]


def main() -> None:
    cells = covered = largest = 0
    for _ in range(int(input())):
        for area in patch_areas(median_filter(to_grey(take_picture()))):
            if area >= 5:
                cells += 1
                covered += area
                largest = max(largest, area)
    print(f"{cells} cells cover {covered} pixels; the largest has {largest}")


main()
